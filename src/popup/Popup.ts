import { onScopeDispose, shallowReactive, watchEffect } from 'vue'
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

/** Where focus goes on opening. A hovered popup leaves it alone. */
export type Entry = 'hover' | 'popup' | 'first' | 'last'

type Reason = PickerReason | 'link-press'

export type RequestDetails = Cause<Reason> & Props

export interface Change extends Cause<Reason> {
  trigger?: Trigger
  entry?: Entry
  /** What to show in place of the trigger's payload. */
  content?: { payload: unknown }
  /** The answer that it closes with. */
  value?: unknown
}

export interface AppliedChange extends Change {
  open: boolean
  holdsExit?: boolean
}

const OPENED_BY_OWNER: AppliedChange = { open: true, reason: 'none' }
const CLOSED_BY_OWNER: AppliedChange = { open: false, reason: 'none' }

/** What only a popup that has been shown needs. */
interface View extends Partial<Record<Slot, HTMLElement>> {
  /** The change that led to the present state. */
  cause?: AppliedChange
  /** That change again, if it was a move to another trigger and has played out. */
  settledMove?: AppliedChange
  content?: Change['content']
  payload?: unknown
  dir?: Direction
}

/** What a popup is a part of, such as the menu around a submenu. It is closed or disabled along with that. */
interface Whole {
  readonly open?: boolean
  readonly disabled: boolean
}

/**
 * Whether a popup is open, from which trigger and why. It has no behaviour but presence: each widget adds its own.
 * A page may hold thousands, so a closed one is kept small.
 */
export class Popup implements PresenceSubject {
  readonly state: Controlled<boolean>
  readonly presence = new Presence(this)
  readonly triggers = new Triggers(this)
  /** Whatever is about to happen by itself. Any request cancels it. */
  readonly timer = new Timer()
  private lazyView?: View

  constructor(
    private readonly options: PopupOptions & { dir?: Direction },
    private readonly emit: Emit,
    private readonly whole?: Whole,
  ) {
    this.state = new Controlled(options, 'open', emit, !!options.defaultOpen)
  }

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get open(): boolean {
    return this.state.value && this.whole?.open !== false
  }

  get disabled(): boolean {
    return !!this.options.disabled || !!this.whole?.disabled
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

  /** Why it has closed, if it has. */
  get closing() {
    const { cause } = this.view
    if (this.open) return undefined
    return cause?.open === false ? cause : CLOSED_BY_OWNER
  }

  get isExitHeld() {
    return this.closing?.holdsExit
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

  /** Its outermost element. */
  get surface() {
    return this.view.positioner ?? this.view.popup
  }

  /** A backdrop may be there first, and the entry must wait for the surface. */
  get elements() {
    const { positioner, viewport, popup, backdrop } = this.view
    return this.surface || !this.open
      ? [positioner, viewport, popup, backdrop].filter((element) => !!element)
      : []
  }

  /** Ties it to the current scope. `whileShowing` runs in a scope that lasts from opening until the exit ends. */
  follow(whileShowing: () => void) {
    this.presence.follow(() => {
      watchEffect(() => this.readTrigger())
      this.whileOpen((surface) => useRepeatGuard(surface, () => this.elements))
      whileShowing()
      // An event would keep the elements that it touched alive.
      onScopeDispose(() => (this.view.cause = this.view.settledMove = this.view.content = undefined))
    })
    onScopeDispose(() => this.timer.clear(), true)
  }

  /** Runs `start` in a scope that lasts while it is open and rendered. */
  whileOpen(start: (surface: HTMLElement) => void) {
    during(() => this.open && this.surface, start)
  }

  /** Asks to open or close, or to move to another trigger, and tells whether that went uncancelled. */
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
    // One that is open already can still be entered, as a hovered menu is by a key.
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

  /** Both values outlast the trigger, so that nothing changes under an exit animation. */
  private readTrigger() {
    const { trigger, view } = this
    if (view.content || trigger?.element) view.payload = (view.content ?? trigger!).payload
    view.dir = this.options.dir ?? (trigger?.element && directionOf(trigger.element)) ?? view.dir
  }
}
