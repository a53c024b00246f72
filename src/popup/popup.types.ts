import type { ComponentPublicInstance, Ref } from 'vue'
import type { Align, Side } from '../anchor/placement.js'
import type { Container } from '../dom/toElement.js'
import type {
  ChangeDetails,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Resolver,
  RootReturnValue,
} from '../types.js'

export type OpenChangeReason =
  | 'trigger-press'
  | 'trigger-hover'
  | 'trigger-focus'
  | 'item-press'
  | 'close-press'
  | 'outside-press'
  | 'escape-key'
  | 'close-watcher'
  | 'swipe'
  | 'focus-out'
  | 'list-navigation'
  | 'sibling-open'
  | 'cancel-open'
  | 'trigger-removed'
  | 'deactivated'
  | 'disabled'
  | 'imperative-action'
  | 'none'

/** Why a select, a combobox or an autocomplete changes. */
export type PickerReason =
  | OpenChangeReason
  | 'input-press'
  | 'input-change'
  | 'input-clear'
  | 'clear-press'
  | 'chip-remove-press'
  | 'window-resize'
  | 'form-reset'

export interface OpenChangeDetails extends ChangeDetails<OpenChangeReason> {
  /** The trigger that it opens from, or had opened from. */
  trigger: HTMLElement | undefined
  /** Keeps a closing popup mounted until you call `unmount()`, for an exit that you animate by script. */
  preventUnmountOnClose: () => void
}

/** Why a change should not be animated. */
export type Instant = 'click' | 'delay' | 'dismiss' | 'focus' | 'group' | 'trigger-change' | undefined

/** The part of a popup that an element is. The viewport is the box around one that is not anchored. */
export type Slot = 'positioner' | 'viewport' | 'popup' | 'arrow' | 'backdrop'

export interface PopupOptions {
  /** Whether it is open, when you control that. */
  open?: boolean
  /**
   * Whether it starts open, when you do not control it.
   * @default false
   */
  defaultOpen?: boolean
  /**
   * Whether it stays mounted until its exit animation ends.
   * @default true
   */
  animated?: boolean
  /**
   * Stops it from being opened.
   * @default false
   */
  disabled?: boolean
}

export interface PopupEvents {
  /** It is about to open or close, or to move to another trigger. @vue-ignore */
  onOpenChange?: (open: boolean, details: OpenChangeDetails) => void
  /** It has opened or closed, and its animations have ended. @vue-ignore */
  onOpenChangeComplete?: (open: boolean) => void
}

export interface PopupRefs {
  /** Also receives the trigger element. */
  triggerRef?: ElementRef
  /** Also receives the positioner element. */
  positionerRef?: ElementRef
  /** Also receives the popup element. */
  popupRef?: ElementRef
  /** Also receives the arrow element. */
  arrowRef?: ElementRef
  /** Also receives the backdrop element. */
  backdropRef?: ElementRef
  /** Also receives the viewport element. */
  viewportRef?: ElementRef
}

export interface TriggerOptions<Payload = unknown> {
  /** Data for the popup to show while this trigger has it open. */
  payload?: Payload
  /**
   * Stops this trigger from opening it.
   * @default false
   */
  disabled?: boolean
}

export interface HoverDelayOptions {
  /** Milliseconds of hovering before this trigger opens it. By default, the root's. */
  delay?: number
  /** Milliseconds after the pointer leaves before it closes. By default, the root's. */
  closeDelay?: number
}

export interface HoverTriggerOptions extends HoverDelayOptions {
  /** Whether hovering this trigger opens it. By default, as the root says. */
  openOnHover?: boolean
}

export interface OpenState {
  /** Whether it is open. */
  open: boolean
}

export interface TransitionState extends OpenState {
  /** `'starting'` until the first frame, and `'ending'` while it animates out. */
  transitionStatus: 'starting' | 'ending' | undefined
}

export interface PlacementState extends OpenState {
  /** The side that it is really on. */
  side: Side
  /** The alignment that it really has. */
  align: Align
}

export interface InstantState {
  /** Why the present change should not be animated, if it should not. */
  instant: Instant
}

export interface PositionerState extends PlacementState, InstantState {
  /** Whether the anchor is scrolled out of view. */
  anchorHidden: boolean
}

export interface PopupState extends PlacementState, TransitionState, InstantState {}

export interface ArrowState extends PlacementState {
  /** Whether the arrow cannot point at the anchor's middle. */
  uncentered: boolean
}

export interface ViewportState extends InstantState {
  /** Where the present trigger is from the one before: `right` or `left`, a space, then `down` or `up`. Either may be empty. */
  activationDirection: string | undefined
  /** Whether the old content is still there. */
  transitioning: boolean
}

export interface TriggerState extends OpenState {
  /** Whether it is disabled. */
  disabled: boolean
}

/** What a root's template ref has. */
export interface PopupActions {
  /** Closes it. */
  close: () => void
  /** Ends its exit now: the other half of `preventUnmountOnClose()`. */
  unmount: () => void
}

/** What the composable of every popup returns. */
export interface AnyPopupReturnValue<Payload> extends PopupActions {
  /** Whether it is open. */
  open: Readonly<Ref<boolean>>
  /** Whether it is open or still animating out: the condition for your `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes it. `trigger` says which of several trigger elements it opens from. */
  setOpen: (open: boolean, options?: { trigger?: Element | ComponentPublicInstance | null }) => void
  /** The payload of the trigger that opened it last. */
  payload: Readonly<Ref<Payload | undefined>>
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for a trigger. Its `payload`, and what else a trigger part takes, may be among yours. */
  getTriggerProps: Resolver<ElementSlotProps>
  /** Props for a layer under the popup. */
  getBackdropProps: Resolver<ElementSlotProps>
  /** The ref that `getTriggerProps` binds. */
  triggerRef: FunctionRef
  /** The ref that `getPopupProps` binds. */
  popupRef: FunctionRef
  /** The ref that `getBackdropProps` binds. */
  backdropRef: FunctionRef
  /** The ref that `getViewportProps` binds. */
  viewportRef: FunctionRef
}

/** What the composable of every anchored popup returns. */
export interface PopupReturnValue<Payload> extends AnyPopupReturnValue<Payload> {
  /** Props for the element that is moved into place. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the element inside it, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the arrow. `hideWhenUncentered` may be among yours. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for an element in the popup whose one child is animated from one trigger's content to the next. */
  getViewportProps: Resolver<ElementSlotProps>
  /** The ref that `getPositionerProps` binds. */
  positionerRef: FunctionRef
  /** The ref that `getArrowProps` binds. */
  arrowRef: FunctionRef
}

export interface TriggerReturnValue extends RootReturnValue {
  /** Whether this trigger has the popup open. */
  open: Readonly<Ref<boolean>>
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
}
