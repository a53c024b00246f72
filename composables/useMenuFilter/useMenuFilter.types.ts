import type { InputHTMLAttributes, MaybeRef, Ref } from 'vue'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import type {
  ChangeDetails,
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Reactive,
  Resolver,
  SlotProps,
} from '../../src/types.js'
import type { MenuParameter } from '../useMenuItem/useMenuItem.types.js'

export type MenuMatcher = (text: string, query: string) => boolean

export interface MenuFilterOptions {
  /** The query, when you control it. */
  value?: string
  /**
   * The query to start with, when you do not control it.
   * @default ''
   */
  defaultValue?: string
  /**
   * Highlights the first match while there is a query, so that Enter picks it.
   * @default false
   */
  autoHighlight?: boolean
}

export interface MenuFilterCallbacks {
  /** Whether an item's text matches; `null` to filter the items yourself. By default: contains, ignoring case and accents. */
  filter?: MaybeRef<MenuMatcher | null | undefined>
  /** The query is about to change. It is emptied when the menu has closed. @vue-ignore */
  onValueChange?: (
    value: string,
    details: ChangeDetails<'input-change' | 'clear-press' | 'popup-close'>,
  ) => void
}

export interface MenuClearOptions extends NativeButtonOptions {
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
}

export interface UseMenuFilterParameters
  extends Reactive<MenuFilterOptions>, MenuFilterCallbacks, MenuParameter {
  /** Also receives the input element. */
  inputRef?: ElementRef
}

interface FilterInputSlotProps extends InputHTMLAttributes {
  /** Tells Plinth which element it is. */
  ref: FunctionRef
}

export interface UseMenuFilterReturnValue {
  /** The query. */
  value: Readonly<Ref<string>>
  /** Whether no item is left to show. */
  empty: Readonly<Ref<boolean>>
  /** Props for the `<input>`. */
  getInputProps: Resolver<FilterInputSlotProps>
  /** Props for the element around the items, beside the input. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for what shows while `empty`. */
  getEmptyProps: Resolver<object>
  /** Props for a button that empties the field. `disabled` and `nativeButton` may be among yours. */
  getClearProps: Resolver<object>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
}

export type UseMenuFilterInputSlotProps<External = object> = SlotProps<FilterInputSlotProps, External>
export type UseMenuFilterClearSlotProps<External = object> = SlotProps<object, External>
export type UseMenuFilterListSlotProps<External = object> = SlotProps<ElementSlotProps, External>
