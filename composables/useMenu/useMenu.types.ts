import type { Ref } from 'vue'
import type { PositionOptions, PositionParameters } from '../../src/anchor/anchor.types.js'
import type { HighlightDetails, HighlightReason } from '../../src/collection/Collection.js'
import type { ItemData } from '../../src/collection/indexItems.js'
import type { FinalFocus } from '../../src/layers/useReturnFocus.js'
import type { PopupEvents, PopupOptions, PopupRefs, PopupReturnValue } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  Direction,
  ElementSlotProps,
  ExternalProps,
  Orientation,
  Reactive,
  Resolver,
  SlotProps,
} from '../../src/types.js'
import type { UseMenubarReturnValue } from '../useMenubar/useMenubar.types.js'

export interface MenuOptions extends PopupOptions {
  /**
   * The axis along which the arrow keys move.
   * @default 'vertical'
   */
  orientation?: Orientation
  /** The reading direction. By default, that of the trigger's place in the page. */
  dir?: Direction
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loop?: boolean
  /** Another name for `loop`. */
  loopFocus?: boolean
  /**
   * Whether the pointer moves the highlight. Without that, `:hover` and `[data-highlighted]` can be styled apart.
   * @default true
   */
  highlightItemOnHover?: boolean
  /**
   * Locks scrolling and blocks the page while it is open, unless hovering opened it.
   * @default false
   */
  modal?: boolean
  /** Whether hovering the trigger opens it. By default only a submenu does that. */
  openOnHover?: boolean
  /**
   * Milliseconds of hovering before it opens.
   * @default 100
   */
  delay?: number
  /**
   * Milliseconds after the pointer leaves before it closes.
   * @default 0
   */
  closeDelay?: number
  /**
   * Whether Escape in a submenu closes its parent too.
   * @default true
   */
  closeParentOnEsc?: boolean
}

export interface MenuHighlightDetails {
  /** What moved the highlight. */
  reason: HighlightReason
  /** The DOM event behind it, if there is one. */
  event: Event | undefined
  /** The item's text. */
  label: string | undefined
}

export interface MenuEvents extends PopupEvents {
  /** The highlight has moved to this element, or to none. @vue-ignore */
  onItemHighlighted?: (item: HTMLElement | undefined, details: MenuHighlightDetails) => void
}

export interface MenuPopupOptions {
  /** What takes focus on closing: an element, `false` for nothing, or a function of how it was closed. By default, the trigger. */
  finalFocus?: FinalFocus
}

export interface MenuItemOptions extends NativeButtonOptions {
  /** What `highlightedValue` reports for this item. */
  value?: unknown
  /** The text for typeahead and filtering. By default, the element's own. */
  label?: string
  /**
   * It can still be reached, but not activated.
   * @default false
   */
  disabled?: boolean
  /**
   * Whether activating it closes the menu.
   * @default true
   */
  closeOnClick?: boolean
}

/** The options of the root, the popup and the positioner, which a composable takes together. */
export type AllMenuOptions = MenuOptions & MenuPopupOptions & PositionOptions

/** A `useMenu()` or `useContextMenu()` result. */
export type MenuHandle<Payload = unknown> = UseMenuReturnValue<Payload>

export interface UseMenuParameters<Item = unknown>
  extends
    Reactive<MenuOptions>,
    PositionParameters,
    MenuPopupOptions,
    MenuEvents,
    PopupRefs,
    Partial<ItemData<Item>> {
  /** The menu that this one is a submenu of. Its trigger becomes an item there. */
  parent?: MenuHandle
  /** The `useMenubar()` result that this menu belongs to. */
  menubar?: UseMenubarReturnValue
  /** The highlight is about to move to the item with this value. With `items`, scroll your virtualiser here. */
  onHighlightChange?: (value: unknown, details: HighlightDetails) => void
}

export interface UseMenuReturnValue<Payload = unknown> extends PopupReturnValue<Payload> {
  /** The `value` of the highlighted item, or `null`. */
  highlightedValue: Readonly<Ref<unknown>>
  /** Another name for `getPopupProps`. */
  getListboxProps: Resolver<ElementSlotProps>
  /** Props for an item. */
  getItemProps: <External extends ExternalProps = Record<never, never>>(
    item?: MenuItemOptions,
    externalProps?: External,
  ) => UseMenuItemSlotProps<External>
}

export type UseMenuTriggerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuPopupSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuListboxSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuBackdropSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuItemSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseMenuViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
