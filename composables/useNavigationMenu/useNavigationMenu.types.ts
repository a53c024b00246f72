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
  /** The cause of the change. */
  reason: OpenChangeDetails['reason'] | 'link-press'
}

export interface NavigationMenuOptions<Value> {
  /**
   * The value of the open item, when you control it. It may be of any type, and is compared by identity. `null` closes
   * the menu.
   */
  value?: Value | null
  /**
   * The value to start with, when you do not control it.
   * @default null
   */
  defaultValue?: Value | null
  /**
   * How long a trigger must be hovered before the menu opens, in milliseconds.
   * @default 50
   */
  delay?: number
  /**
   * How long the menu stays open after the pointer leaves, in milliseconds.
   * @default 50
   */
  closeDelay?: number
  /**
   * The direction in which the items are laid out and the arrow keys move focus.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

export interface NavigationMenuEvents<Value> extends Pick<PopupEvents, 'onOpenChangeComplete'> {
  /**
   * Called before the menu opens, moves to another item, or closes. The value is `null` when the menu closes.
   * @vue-ignore
   */
  onValueChange?: (value: Value | null, details: NavigationMenuChangeDetails) => void
}

export interface NavigationTriggerOptions extends NativeButtonOptions {
  /**
   * Stops the trigger from opening its content.
   * @default false
   */
  disabled?: boolean
}

export interface NavigationLinkOptions {
  /**
   * Whether the link points to the current page.
   * @default false
   */
  active?: boolean
  /**
   * Whether a click closes this menu and its parent menus.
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
  /** For a nested menu, the `useNavigationMenu()` result of the menu whose content contains this menu. */
  parent?: object
}

export interface UseNavigationMenuReturnValue<Value = unknown> extends RootReturnValue, PopupActions {
  /** The value of the open item, or `null`. */
  value: Readonly<Ref<Value | null>>
  /** Whether an item is open. */
  open: Readonly<Ref<boolean>>
  /** Whether the menu is open or still animating out. Use it for the positioner's `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /**
   * Whether the content for a value is showing or still animating out. Use it for the content's `v-if`. Without a
   * `v-if`, closed content is hidden.
   */
  isMounted: (value: Value) => boolean
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for the element around the items. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for one item's button. */
  getTriggerProps: MemberResolver<{ value: Value } & NavigationTriggerOptions>
  /** Props for an icon in an item's button. */
  getIconProps: MemberResolver<{ value: Value }>
  /** Props for one item's content, which you render in the viewport. */
  getContentProps: MemberResolver<{ value: Value }>
  /**
   * Props for a link in the list or in an item's content. You can pass `active` and `closeOnClick` with your own
   * props.
   */
  getLinkProps: ResolverWith<NavigationLinkOptions>
  /** Props for the positioner, the element that is positioned at the open trigger. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the popup inside the positioner. This is the element to style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the element that holds the content. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for the arrow. You can pass `hideWhenUncentered` with your own props. */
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
