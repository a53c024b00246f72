import { onScopeDispose, shallowReactive, watchEffect, type Ref } from 'vue'
import { directionOf } from '../dom/elements.js'
import { Presence, type PresenceSubject } from '../presence/Presence.js'
import { useRepeatGuard } from '../press/repeatedPress.js'
import { Controlled } from '../reactivity/Controlled.js'
import { during } from '../reactivity/effects.js'
import type { Cause, Emit } from '../reactivity/emit.js'
import { Timer } from '../Timer.js'
import type { Direction, Props } from '../types.js'
import type { PickerReason, PopupOptions, Slot } from './popup.types.js'
import { Triggers, type Trigger } from './Trigger.js'

/** Where focus goes on opening. With `'hover'`, focus does not move. */
export type Entry = 'hover' | 'popup' | 'first' | 'last'

type Reason = PickerReason | 'link-press'

export type RequestDetails = Cause<Reason> & Props

export interface Change extends Cause<Reason> {
  trigger?: Trigger
  entry?: Entry
  /** A payload to show instead of the trigger's. */
  content?: { payload: unknown }
  /** The answer for `ask()`, when the change closes the popup. */
  value?: unknown
}

export interface AppliedChange extends Change {
  open: boolean
  holdsExit?: boolean
}

const OPENED_BY_OWNER: AppliedChange = { open: true, reason: 'none' }
const CLOSED_BY_OWNER: AppliedChange = { open: false, reason: 'none' }

/** State that is created on first use, because a popup that was never shown does not need it. */
interface View extends Partial<Record<Slot, HTMLElement>> {
  /** The change that led to the present state. */
  cause?: AppliedChange
  /** The same as `cause`, once a move to another trigger has finished animating. */
  settledMove?: AppliedChange
  content?: Change['content']
  payload?: unknown
  dir?: Direction
}

/** What a popup belongs to, such as the menu around a submenu. The popup is closed or disabled whenever that is. */
interface PopupParent {
  readonly open?: boolean
  readonly disabled: boolean
}

/**
 * Holds whether a popup is open, from which trigger, and why. Its only behaviour is presence, and each widget adds the
 * rest. A page may have thousands of popups, so a closed one is kept small.
 */
export class Popup implements PresenceSubject {
  readonly state: Controlled<boolean>
  readonly presence = new Presence(this)
  readonly triggers = new Triggers(this)
  /** The timer for a delayed action, such as opening on hover. Every `request` cancels it. */
  readonly timer = new Timer()
  /** Set by `useLinger`. */
  isLingering?: Readonly<Ref<boolean>>
  private lazyView?: View

  constructor(
    private readonly options: PopupOptions & { dir?: Direction },
    private readonly emit: Emit,
    private readonly parent?: PopupParent,
  ) {
    this.state = new Controlled(options, 'open', emit, !!options.defaultOpen)
  }

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get open(): boolean {
    return this.state.value && this.parent?.open !== false
  }

  get disabled(): boolean {
    return !!this.options.disabled || !!this.parent?.disabled
  }

  get animated() {
    return this.options.animated ?? true
  }

  get dir() {
    return this.view.dir ?? 'ltr'
  }

  get isHovered() {
    return this.view.cause?.entry === 'hover'
  }

  /** The change that closed the popup, or `undefined` while it is open. */
  get closing() {
    const { cause } = this.view
    if (this.open) return undefined
    return cause?.open === false ? cause : CLOSED_BY_OWNER
  }

  get isExitHeld() {
    return this.closing?.holdsExit
  }

  get lingers() {
    return !!this.isLingering?.value
  }

  get isInert() {
    return !this.open && !this.lingers
  }

  get isMidClick() {
    const event = this.closing?.event
    return event?.type === 'click' && !!event.eventPhase
  }

  get trigger() {
    return this.triggers.active.value
  }

  get triggerElement() {
    return this.trigger?.element
  }

  get isInPage() {
    return this.triggerElement?.isConnected
  }

  /** The popup's outermost element. */
  get surface() {
    return this.view.positioner ?? this.view.popup
  }

  /**
   * The rendered elements. While open, this is empty until the surface exists, so a backdrop does not start the entry.
   */
  get elements() {
    const { positioner, viewport, popup, backdrop } = this.view
    return this.surface || !this.open
      ? [positioner, viewport, popup, backdrop].filter((element) => !!element)
      : []
  }

  /**
   * Tracks the popup until the current scope ends. `whileShowing` runs in a scope that lasts from opening until the
   * exit animation ends.
   */
  follow(whileShowing: () => void) {
    this.presence.follow(() => {
      watchEffect(() => this.readTrigger())
      this.whileOpen((surface) => useRepeatGuard(surface, () => this.elements))
      whileShowing()
      // A stored event would keep its target elements from being garbage-collected.
      onScopeDispose(() => (this.view.cause = this.view.settledMove = this.view.content = undefined))
    })
    onScopeDispose(() => this.timer.clear(), true)
  }

  /** Runs `start` in a scope that lasts while the popup is open and rendered. */
  whileOpen(start: (surface: HTMLElement) => void) {
    during(() => this.open && this.surface, start)
  }

  /**
   * Requests opening, closing, or a move to another trigger. Returns false if that is disabled or a listener cancels
   * it.
   */
  request(open: boolean, change: Change) {
    const { reason, event, trigger = this.trigger, entry } = change
    const applied: AppliedChange = { ...change, open }
    this.timer.clear()
    if (open && (this.disabled || change.trigger?.disabled)) return false

    const isChange = open !== this.state.value || (open && trigger !== this.trigger)
    if (isChange) {
      const preventUnmountOnClose = () => void (applied.holdsExit = true)
      const details = { reason, event, trigger: trigger?.element, preventUnmountOnClose }
      if (!this.ask(open, trigger, details)) return false
    }

    if (open && (isChange || change.content)) this.view.content = change.content
    // Focus can still move into a popup that is already open, as when a key is pressed on a hovered menu's trigger.
    if (isChange || (open && entry && entry !== 'hover')) this.view.cause = applied
    return true
  }

  close(reason: Reason, event?: Event) {
    return this.request(false, { reason, event })
  }

  onToggle() {
    const { open, view } = this
    if (view.cause?.open !== open) view.cause = open ? OPENED_BY_OWNER : CLOSED_BY_OWNER
    if (open) this.triggers.ensureActive()
  }

  onComplete(open: boolean) {
    this.emit('openChangeComplete', open)
  }

  onDeactivated() {
    this.close('deactivated')
  }

  protected ask(open: boolean, trigger: Trigger | undefined, details: RequestDetails) {
    if (!this.state.request(open, details)) return false
    if (open && trigger) this.triggers.activate(trigger)
    return true
  }

  /** Copies the trigger's payload and direction. Both are kept if the trigger is removed, so the exit looks the same. */
  private readTrigger() {
    const { trigger, view } = this
    if (view.content || trigger?.element) view.payload = (view.content ?? trigger!).payload
    view.dir = this.options.dir ?? (trigger?.element && directionOf(trigger.element)) ?? view.dir
  }
}
