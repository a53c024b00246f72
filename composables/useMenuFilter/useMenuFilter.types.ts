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
  /** The controlled query. */
  value?: string
  /**
   * The initial query, when the query is uncontrolled.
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
  /**
   * Returns whether an item's text matches the query. Pass `null` to filter the items yourself. By default, the text
   * must contain the query, ignoring case and accents.
   */
  filter?: MaybeRef<MenuMatcher | null | undefined>
  /** Called before the query changes. The query is cleared after the menu has closed. @vue-ignore */
  onValueChange?: (
    value: string,
    details: ChangeDetails<'input-change' | 'clear-press' | 'popup-close'>,
  ) => void
}

export interface MenuClearOptions extends NativeButtonOptions {
  /**
   * Disables the clear button.
   * @default false
   */
  disabled?: boolean
}

export interface UseMenuFilterParameters
  extends Reactive<MenuFilterOptions>, MenuFilterCallbacks, MenuParameter {
  /** Your own ref, which also receives the input element. */
  inputRef?: ElementRef
}

interface FilterInputSlotProps extends InputHTMLAttributes {
  /** The ref through which Plinth gets the element. */
  ref: FunctionRef
}

export interface UseMenuFilterReturnValue {
  /** The query. */
  value: Readonly<Ref<string>>
  /** Whether no item matches the query. */
  empty: Readonly<Ref<boolean>>
  /** Props for the `<input>`. */
  getInputProps: Resolver<FilterInputSlotProps>
  /** Props for the element around the items. This element is a sibling of the input. */
  getListProps: Resolver<ElementSlotProps>
  /** Props for the element that shows while `empty` is true. */
  getEmptyProps: Resolver<object>
  /** Props for a button that clears the input. The props that you pass may include `disabled` and `nativeButton`. */
  getClearProps: Resolver<object>
  /** The ref that `getInputProps` binds. */
  inputRef: FunctionRef
}

export type UseMenuFilterInputSlotProps<External = object> = SlotProps<FilterInputSlotProps, External>
export type UseMenuFilterClearSlotProps<External = object> = SlotProps<object, External>
export type UseMenuFilterListSlotProps<External = object> = SlotProps<ElementSlotProps, External>
