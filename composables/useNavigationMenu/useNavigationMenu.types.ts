import type { Ref } from 'vue'
import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type { Container } from '../../src/dom/toElement.js'
import type { OpenChangeDetails, PopupActions, PopupEvents, PopupRefs } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ElementSlotProps,
  FunctionRef,
  MemberResolver,
  Orientation,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface NavigationMenuChangeDetails extends Omit<OpenChangeDetails, 'reason'> {
  /** What asked for the change. */
  reason: OpenChangeDetails['reason'] | 'link-press'
}

export interface NavigationMenuOptions<Value> {
  /** The value of the open item, when you control it. It may be of any type, and is compared by identity. `null` closes it. */
  value?: Value | null
  /**
   * The value to start with, when you do not control it.
   * @default null
   */
  defaultValue?: Value | null
  /**
   * Milliseconds of hovering before it opens.
   * @default 50
   */
  delay?: number
  /**
   * Milliseconds after the pointer leaves before it closes.
   * @default 50
   */
  closeDelay?: number
  /**
   * The axis along which its items lie, and the arrow keys move.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface NavigationMenuEvents<Value> extends Pick<PopupEvents, 'onOpenChangeComplete'> {
  /** It is about to open, to move to another item, or to close with `null`. @vue-ignore */
  onValueChange?: (value: Value | null, details: NavigationMenuChangeDetails) => void
}

export interface NavigationTriggerOptions extends NativeButtonOptions {
  /**
   * Stops it from opening its content.
   * @default false
   */
  disabled?: boolean
}

export interface NavigationLinkOptions {
  /**
   * Whether it leads to the page that is showing.
   * @default false
   */
  active?: boolean
  /**
   * Whether a click closes the menu, and those around it.
   * @default false
   */
  closeOnClick?: boolean
}

export interface UseNavigationMenuParameters<Value = unknown>
  extends
    Reactive<NavigationMenuOptions<Value>>,
    PositionParameters,
    NavigationMenuEvents<Value>,
    Omit<PopupRefs, 'triggerRef'>,
    RootRefParameter {
  /** The `useNavigationMenu()` result in whose content this one is. */
  parent?: object
}

export interface UseNavigationMenuReturnValue<Value = unknown> extends RootReturnValue, PopupActions {
  /** The value of the open item, or `null`. */
  value: Readonly<Ref<Value | null>>
  /** Whether an item is open. */
  open: Readonly<Ref<boolean>>
  /** Whether it is open or still animating out: the condition for the positioner's `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Whether the content of a value is showing or still animating out: the condition for its `v-if`. Without one, it is hidden. */
  isMounted: (value: Value) => boolean
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for the element around the items. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for one item's button. */
  getTriggerProps: MemberResolver<{ value: Value } & NavigationTriggerOptions>
  /** Props for a mark in that button. */
  getIconProps: MemberResolver<{ value: Value }>
  /** Props for one item's content, which you render in the viewport. */
  getContentProps: MemberResolver<{ value: Value }>
  /** Props for a link, in the list or in some content. `active` and `closeOnClick` may be among yours. */
  getLinkProps: ResolverWith<NavigationLinkOptions>
  /** Props for the element that is moved into place. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the element inside it, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the element that holds the content. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for the arrow. `hideWhenUncentered` may be among yours. */
  getArrowProps: Resolver<ElementSlotProps>
  /** Props for a layer under the popup. */
  getBackdropProps: Resolver<ElementSlotProps>
  /** The ref that `getPositionerProps` binds. */
  positionerRef: FunctionRef
  /** The ref that `getPopupProps` binds. */
  popupRef: FunctionRef
  /** The ref that `getViewportProps` binds. */
  viewportRef: FunctionRef
  /** The ref that `getArrowProps` binds. */
  arrowRef: FunctionRef
  /** The ref that `getBackdropProps` binds. */
  backdropRef: FunctionRef
}

export type UseNavigationMenuRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuListSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuIconSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuContentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuLinkSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseNavigationMenuBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
