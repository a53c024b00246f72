import type { Middleware, ReferenceElement } from '@floating-ui/vue'
import { shallowReactive, shallowRef, toValue, type EffectScope } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import { findHost } from '../../src/dom/topLayer.js'
import type { Align, Side } from '../../src/geometry/placement.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { Timer } from '../../src/Timer.js'
import type { Direction, Props, Reactive } from '../../src/types.js'
import type { Container, OpenChangeReason, PopupOptions, PositionOptions } from './popup.types.js'
import type { Trigger } from './Trigger.js'

/** Where focus goes on opening. A hovered popup leaves it alone. */
export type Entry = 'hover' | 'popup' | 'first' | 'last'

export interface Change {
  reason: OpenChangeReason
  event?: Event
  trigger?: Trigger
  entry?: Entry
}

export type Slot = 'positioner' | 'popup' | 'arrow' | 'backdrop'

export interface PlacementDefaults {
  side?: Side
  align?: Align
  /** Whether it may cover its anchor to stay on screen. */
  overlap?: boolean
}

/** What only a popup that has been shown needs. */
interface View extends Partial<Record<Slot, HTMLElement>> {
  /** The change that led to the present state. */
  cause?: Change & { open: boolean }
  payload?: unknown
  dir?: Direction
  side?: Side
  align?: Align
  starting?: boolean
  anchorHidden?: boolean
  uncentered?: boolean
}

export const toContainer = (given: unknown) =>
  (toElement(given) ?? given ?? undefined) as Container | undefined

/** The state that all of a popup's behaviours share. A page may hold thousands, so a closed one is kept small. */
export abstract class Popup<Options extends Reactive<PopupOptions> = Reactive<PopupOptions>> {
  readonly state: Controlled<boolean>
  /** The scope of everything that runs from opening until the exit ends. Only browsers have one. */
  readonly showing = shallowRef<EffectScope>()
  /** The trigger that it belongs to at present. */
  readonly trigger = shallowRef<Trigger>()
  readonly triggers = new Set<Trigger>()
  /** Whatever is about to happen by itself. Any request cancels it. */
  readonly timer = new Timer()
  /** The props of the positioner part, which win over `options`. */
  positioner?: PositionOptions
  /** The pointer's last move over a trigger. */
  pointer?: PointerEvent
  /** Whether the pointer is crossing the safe area. */
  travelling = false
  // What follows is set by the code that needs it, so that apps without that code do not carry it.
  /** Set by the arrow. */
  placeArrow?: (popup: Popup, arrow: HTMLElement) => Middleware
  /** Set by composables: takes on the props and events of a root that has their result as its `handle`. */
  adopt?: (props: object, emit: Emit) => void
  private lazyView?: View

  constructor(
    readonly options: Options,
    readonly emit: Emit,
  ) {
    this.state = new Controlled(options, 'open', emit, !!toValue(options.defaultOpen))
  }

  abstract get delay(): number
  abstract get closeDelay(): number
  /** Whether the pointer's being outside, on `path`, closes it. `visited` tells whether it has been in the popup. */
  abstract closesOnLeave(path: EventTarget[], visited: boolean): boolean
  /** Starts what runs while it is open and `surface` is rendered. */
  abstract whileOpen(surface: HTMLElement): void
  /** Starts what else runs from opening until the exit ends. */
  whileMounted?(): void
  /** Attributes of this kind of popup, given the common ones. */
  extendAttributes?(attributes: Props): Props

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get open() {
    return this.state.value
  }

  get mounted() {
    return !!this.showing.value || this.open
  }

  get disabled() {
    return !!toValue(this.options.disabled)
  }

  get hovered() {
    return this.view.cause?.entry === 'hover'
  }

  /** Whether its backdrop stands in the pointer's way. */
  get takesPresses() {
    return !this.hovered
  }

  get placementDefaults(): PlacementDefaults | undefined {
    return undefined
  }

  get triggerElement() {
    return this.trigger.value?.element
  }

  /** What it is positioned against, unless the user says. */
  get anchor(): ReferenceElement | undefined {
    return this.triggerElement
  }

  /** The outermost element of the popup. */
  get surface() {
    return this.view.positioner ?? this.view.popup
  }

  get container(): Container | undefined {
    const trigger = this.triggerElement ?? toElement(this.positioning('anchor'))
    return this.chosenContainer ?? (trigger && (findHost(trigger) ?? trigger.ownerDocument.body))
  }

  get chosenContainer() {
    return toContainer(this.positioning('container'))
  }

  positioning<Key extends keyof PositionOptions>(key: Key) {
    // Only a composable's parameters can have these. Asking a root's props would still cost a subscription.
    const fallback = this.adopt && (this.options as Props)
    return (toValue((this.positioner as Props | undefined)?.[key]) ??
      toValue(fallback?.[key])) as PositionOptions[Key]
  }

  /** Whether an event on this path is the popup's own, because it is on its trigger. */
  isTrigger(path: EventTarget[]) {
    return [...this.triggers].some(({ element }) => path.includes(element!))
  }

  escape(event: KeyboardEvent) {
    return this.request(false, { reason: 'escape-key', event })
  }

  /** Asks to open or close, or to move to another trigger, and tells whether that went uncancelled. */
  request(open: boolean, change: Change) {
    const { reason, event, trigger = this.trigger.value } = change
    this.timer.clear()
    if (open && (this.disabled || change.trigger?.disabled)) return false

    if (open !== this.state.value || (open && trigger !== this.trigger.value)) {
      if (!this.state.request(open, reason, event)) return false
      if (open) trigger?.activate()
    } else if (!open || !change.entry || change.entry === 'hover') {
      return true
    }
    this.view.cause = { ...change, open }
    return true
  }
}
