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
  /** The trigger that the popup opens from, or was opened from. */
  trigger: HTMLElement | undefined
  /** Keeps a closing popup mounted until you call `unmount()`, for an exit that you animate by script. */
  preventUnmountOnClose: () => void
}

/** Why a change should not be animated. */
export type Instant = 'click' | 'delay' | 'dismiss' | 'focus' | 'group' | 'trigger-change' | undefined

/** The role of an element in a popup. Here, `'viewport'` is the box around a popup that is not anchored. */
export type Slot = 'positioner' | 'viewport' | 'popup' | 'arrow' | 'backdrop'

export interface PopupOptions {
  /** Whether the popup is open, if you control that. */
  open?: boolean
  /**
   * Whether the popup starts open, if you do not control it.
   * @default false
   */
  defaultOpen?: boolean
  /**
   * Whether the popup stays mounted until its exit animation ends.
   * @default true
   */
  animated?: boolean
  /**
   * Prevents the popup from opening.
   * @default false
   */
  disabled?: boolean
}

export interface PopupEvents {
  /** The popup is about to open, close, or move to another trigger. @vue-ignore */
  onOpenChange?: (open: boolean, details: OpenChangeDetails) => void
  /** The popup has opened or closed, and its animations have ended. @vue-ignore */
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
  /** Data for the popup to show when it is opened from this trigger. */
  payload?: Payload
  /**
   * Prevents this trigger from opening the popup.
   * @default false
   */
  disabled?: boolean
}

export interface HoverDelayOptions {
  /** Milliseconds of hovering before this trigger opens the popup. Defaults to the root's `delay`. */
  delay?: number
  /** Milliseconds after the pointer leaves before the popup closes. Defaults to the root's `closeDelay`. */
  closeDelay?: number
}

export interface HoverTriggerOptions extends HoverDelayOptions {
  /** Whether hovering this trigger opens the popup. Defaults to the root's `openOnHover`. */
  openOnHover?: boolean
}

export interface OpenState {
  /** Whether the popup is open. */
  open: boolean
}

export interface TransitionState extends OpenState {
  /** `'starting'` until the first frame, and `'ending'` during the exit animation. */
  transitionStatus: 'starting' | 'ending' | undefined
}

export interface PlacementState extends OpenState {
  /** The side that the popup is on, after avoiding collisions. */
  side: Side
  /** The popup's alignment, after avoiding collisions. */
  align: Align
}

export interface InstantState {
  /** The reason to skip the animation of the current change, if there is one. */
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
  /**
   * The direction from the previous trigger to the current one: `right` or `left`, a space, then `down` or `up`. Either
   * word may be empty.
   */
  activationDirection: string | undefined
  /** Whether the previous trigger's content is still shown. */
  transitioning: boolean
}

export interface TriggerState extends OpenState {
  /** Whether the trigger is disabled. */
  disabled: boolean
}

/** The methods on a root's template ref. */
export interface PopupActions {
  /** Closes the popup. */
  close: () => void
  /** Unmounts the closed popup now. Call it after `preventUnmountOnClose()`, when your animation has ended. */
  unmount: () => void
}

/** What the composable of every popup returns. */
export interface AnyPopupReturnValue<Payload> extends PopupActions {
  /** Whether the popup is open. */
  open: Readonly<Ref<boolean>>
  /** Whether the popup is open or still animating out. Use it as the condition of your `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes the popup. If there are several triggers, `trigger` is the element to open it from. */
  setOpen: (open: boolean, options?: { trigger?: Element | ComponentPublicInstance | null }) => void
  /** The payload of the trigger that last opened the popup. */
  payload: Readonly<Ref<Payload | undefined>>
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for a trigger. You can also pass `payload` and the other props of a trigger part. */
  getTriggerProps: Resolver<ElementSlotProps>
  /** Props for the backdrop under the popup. */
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
  /** Props for the positioner: the element that is placed at the anchor. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the popup inside the positioner, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the arrow. You can also pass `hideWhenUncentered`. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for an element in the popup that animates its one child when the popup moves to another trigger. */
  getViewportProps: Resolver<ElementSlotProps>
  /** The ref that `getPositionerProps` binds. */
  positionerRef: FunctionRef
  /** The ref that `getArrowProps` binds. */
  arrowRef: FunctionRef
}

export interface TriggerReturnValue extends RootReturnValue {
  /** Whether the popup is open from this trigger. */
  open: Readonly<Ref<boolean>>
  /** Whether the trigger is disabled. */
  disabled: Readonly<Ref<boolean>>
}
