import type { Ref } from 'vue'
import type { PositionOptions, PositionParameters } from '../../src/anchor/anchor.types.js'
import type { HighlightDetails, HighlightReason } from '../../src/collection/Highlight.js'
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
  /** The text direction. By default, the direction that applies to the trigger in the page. */
  dir?: Direction
  /**
   * Whether the arrow keys wrap from one end to the other.
   * @default true
   */
  loop?: boolean
  /** An alias of `loop`. */
  loopFocus?: boolean
  /**
   * Whether the pointer moves the highlight. Set this to `false` to style `:hover` and `[data-highlighted]` separately.
   * @default true
   */
  highlightItemOnHover?: boolean
  /**
   * Locks scrolling and blocks the page while the menu is open, unless the menu was opened by hover.
   * @default false
   */
  modal?: boolean
  /** Whether hovering over the trigger opens the menu. By default, only submenus open on hover. */
  openOnHover?: boolean
  /**
   * How long the pointer must hover before the menu opens, in milliseconds.
   * @default 100
   */
  delay?: number
  /**
   * How long the menu stays open after the pointer leaves, in milliseconds.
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
  /** The DOM event that moved the highlight, if there is one. */
  event: Event | undefined
  /** The item's text. */
  label: string | undefined
}

export interface MenuEvents extends PopupEvents {
  /** Called after the highlight has moved. The element is `undefined` when the highlight is cleared. @vue-ignore */
  onItemHighlighted?: (item: HTMLElement | undefined, details: MenuHighlightDetails) => void
}

export interface MenuPopupOptions {
  /**
   * The element that receives focus when the menu closes. Pass an element, `false` to leave focus where it is, or a
   * function that receives how the menu was closed. By default, the trigger.
   */
  finalFocus?: FinalFocus
}

export interface MenuItemOptions extends NativeButtonOptions {
  /** The value that `highlightedValue` has while this item is highlighted. */
  value?: unknown
  /** The text for typeahead and filtering. By default, the text of the item's element. */
  label?: string
  /**
   * Disables the item. A disabled item can still be highlighted, but not activated.
   * @default false
   */
  disabled?: boolean
  /**
   * Whether activating the item closes the menu.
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
  /** The parent menu, if this menu is a submenu. The submenu's trigger becomes an item of the parent menu. */
  parent?: MenuHandle
  /** The `useMenubar()` result that this menu belongs to. */
  menubar?: UseMenubarReturnValue
  /**
   * Called before the highlight moves to the item with this value. If you use `items` with a virtualiser, scroll to the
   * item here.
   */
  onHighlightChange?: (value: unknown, details: HighlightDetails) => void
}

export interface UseMenuReturnValue<Payload = unknown> extends PopupReturnValue<Payload> {
  /** The `value` of the highlighted item, or `null`. */
  highlightedValue: Readonly<Ref<unknown>>
  /** An alias of `getPopupProps`. */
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
