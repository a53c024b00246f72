import type { Ref } from 'vue'
import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  MemberResolver,
  Reactive,
  Resolver,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

/** Why the page changed. `'missing'` means that the page was beyond the last one. */
export type PageChangeReason =
  'item-press' | 'first-press' | 'previous-press' | 'next-press' | 'last-press' | 'missing'

export interface PaginationOptions {
  /** The controlled page, counted from 1. Text such as `'3'`, from a route's query, is read as a number. */
  value?: number | string | null
  /**
   * The initial page, when the value is uncontrolled.
   * @default 1
   */
  defaultValue?: number | null
  /** The number of items on all pages together. Leave it out if it is not known. */
  total?: number | null
  /**
   * The number of items on one page.
   * @default 10
   */
  pageSize?: number
  /**
   * How many pages to offer on each side of the current page.
   * @default 1
   */
  siblings?: number
  /**
   * Whether there is a page after the current page. It counts only while `total` is not known.
   * @default true
   */
  hasNext?: boolean
  /**
   * Stops the user from changing the page.
   * @default false
   */
  disabled?: boolean
}

export interface PaginationFunctions {
  /** Returns the URL of a page. With it, the items and buttons are links. */
  getHref?: (page: number) => string
}

export interface PaginationEvents {
  /** Called before the page changes. @vue-ignore */
  onValueChange?: (page: number, details: ChangeDetails<PageChangeReason>) => void
}

export interface PaginationItemOptions extends PartButtonOptions {
  /** The page that the item leads to, or `null` for a gap. */
  page: number | null
}

export interface UsePaginationParameters
  extends Reactive<PaginationOptions>, PaginationFunctions, PaginationEvents, RootRefParameter {}

export interface UsePaginationReturnValue extends RootReturnValue {
  /** The current page. */
  value: Readonly<Ref<number>>
  /** The pages to offer, with `null` for a gap. */
  pages: Readonly<Ref<(number | null)[]>>
  /** The number of pages, if `total` is known. */
  pageCount: Readonly<Ref<number | undefined>>
  /** Props for the button or link of one page, or for a gap. */
  getItemProps: MemberResolver<PaginationItemOptions>
  /** Props for the button or link that leads to the first page. */
  getFirstProps: Resolver<ElementSlotProps>
  /** Props for the button or link that leads to the previous page. */
  getPreviousProps: Resolver<ElementSlotProps>
  /** Props for the button or link that leads to the next page. */
  getNextProps: Resolver<ElementSlotProps>
  /** Props for the button or link that leads to the last page. */
  getLastProps: Resolver<ElementSlotProps>
}

export type UsePaginationRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
