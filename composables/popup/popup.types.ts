import type { Boundary, Padding, VirtualElement } from '@floating-ui/vue'
import type { ComponentPublicInstance, MaybeRefOrGetter, Ref } from 'vue'
import type { Align, Side } from '../../src/geometry/placement.js'
import type {
  ChangeDetails,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Resolver,
  RootReturnValue,
} from '../../src/types.js'

export type OpenChangeReason =
  | 'trigger-press'
  | 'trigger-hover'
  | 'trigger-focus'
  | 'item-press'
  | 'outside-press'
  | 'escape-key'
  | 'focus-out'
  | 'list-navigation'
  | 'sibling-open'
  | 'cancel-open'
  | 'trigger-removed'
  | 'deactivated'
  | 'imperative-action'
  | 'none'

export type Anchor = Element | ComponentPublicInstance | VirtualElement | null

export type Container = HTMLElement | ShadowRoot | string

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
  /** It is about to open or close, or to move to another trigger. */
  onOpenChange?: (open: boolean, details: ChangeDetails<OpenChangeReason>) => void
  /** It has opened or closed, and its animations have ended. */
  onOpenChangeComplete?: (open: boolean) => void
}

export interface PositionOptions {
  /**
   * The side of the anchor to try first. A submenu tries `'inline-end'`.
   * @default 'bottom'
   */
  side?: Side
  /**
   * How it lines up along that side. Submenus, context menus and a menubar's menus use `'start'`.
   * @default 'center'
   */
  align?: Align
  /**
   * The gap to the anchor, in pixels.
   * @default 0
   */
  sideOffset?: number
  /**
   * How far it slides from its alignment, in pixels.
   * @default 0
   */
  alignOffset?: number
  /** What to position it against, in place of the trigger. */
  anchor?: MaybeRefOrGetter<Anchor | undefined>
  /**
   * How far the arrow stays from the popup's corners, in pixels.
   * @default 5
   */
  arrowPadding?: number
  /**
   * The elements or the rectangle that it should stay within.
   * @default 'clipping-ancestors'
   */
  collisionBoundary?: 'clipping-ancestors' | Exclude<Boundary, string> | null
  /**
   * How far it stays from that boundary, in pixels.
   * @default 5
   */
  collisionPadding?: Padding
  /**
   * Keeps it in view after the anchor has scrolled out.
   * @default false
   */
  sticky?: boolean
  /**
   * Hides it while the anchor is scrolled out of view.
   * @default false
   */
  hideWhenDetached?: boolean
  /**
   * The positioner's CSS `position`.
   * @default 'absolute'
   */
  positionMethod?: 'absolute' | 'fixed'
  /** Where it is teleported to. By default: the trigger's dialog, popover, fullscreen element, shadow root or body. */
  container?: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>
  /**
   * Keeps it in the page, hidden, while closed. With a composable, leave out your `v-if` for the same effect.
   * @default false
   */
  keepMounted?: boolean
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

export interface PositionerState extends PlacementState {
  /** Whether the anchor is scrolled out of view. */
  anchorHidden: boolean
}

export interface PopupState extends PlacementState, TransitionState {}

export interface ArrowState extends PlacementState {
  /** Whether the arrow cannot point at the anchor's middle. */
  uncentered: boolean
}

export interface TriggerState extends OpenState {
  /** Whether it is disabled. */
  disabled: boolean
}

/** What every popup composable returns. */
export interface PopupReturnValue<Payload> {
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
  /** Props for a trigger. With several triggers, give each a `payload` among its props. */
  getTriggerProps: Resolver<ElementSlotProps>
  /** Props for the element that is moved into place. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the element inside it, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the arrow. `hideWhenUncentered` may be among yours. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for a layer under the popup. */
  getBackdropProps: Resolver<ElementSlotProps>
  /** The ref that `getTriggerProps` binds. */
  triggerRef: FunctionRef
  /** The ref that `getPositionerProps` binds. */
  positionerRef: FunctionRef
  /** The ref that `getPopupProps` binds. */
  popupRef: FunctionRef
  /** The ref that `getArrowProps` binds. */
  arrowRef: FunctionRef
  /** The ref that `getBackdropProps` binds. */
  backdropRef: FunctionRef
}

export interface TriggerReturnValue extends RootReturnValue {
  /** Whether this trigger has the popup open. */
  open: Readonly<Ref<boolean>>
  /** Whether it is disabled. */
  disabled: Readonly<Ref<boolean>>
}
