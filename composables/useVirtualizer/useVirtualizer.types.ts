import type { Ref } from 'vue'
import type { MemberResolver, Reactive, RootRefParameter, RootReturnValue } from '../../src/types.js'

export interface VirtualizerOptions<Item = unknown> {
  /**
   * A row's height in pixels, until it has been rendered and measured. A function gets the item, or the group of a
   * heading.
   * @default 32
   */
  estimateSize?: number | ((item: Item) => number)
  /**
   * How many rows are rendered beyond each end of the view.
   * @default 5
   */
  overscan?: number
}

export interface VirtualizerEvents {
  /** Called when the last row comes near the view, and again after the items have changed. Load more here. @vue-ignore */
  onEndReached?: () => void
}

/** A row to render: an item, or the heading of a group. */
export interface VirtualRow<Item = unknown> {
  /** The key for your `v-for`. */
  key: string
  /** The item, or the group of a heading. In a tree, it is one of the tree's rows. */
  item: Item
  /** The item's index among all items, without headings. It is -1 for a heading. */
  index: number
}

/** The rows to render of one group. */
export interface VirtualGroup<Item = unknown> {
  /** The group's heading. */
  heading: VirtualRow
  /** The group's items that are in or near the view. */
  rows: readonly VirtualRow<Item>[]
}

export interface VirtualizerActions {
  /** Scrolls to the item at an index among all items. The highlight does not move. */
  scrollToIndex(index: number): void
}

export interface UseVirtualizerParameters<Item = unknown>
  extends Reactive<Pick<VirtualizerOptions, 'overscan'>>, VirtualizerEvents, RootRefParameter {
  /**
   * What `useListbox`, `useSelect`, `useCombobox`, `useAutocomplete` or `useTree` returned. By default, the list of this
   * component or of an ancestor.
   */
  list?: object
  /**
   * A row's height in pixels, until it has been rendered and measured. A function gets the item, or the group of a
   * heading.
   * @default 32
   */
  estimateSize?: VirtualizerOptions<Item>['estimateSize'] | Readonly<Ref<number>>
}

export interface UseVirtualizerReturnValue<Item = unknown> extends RootReturnValue, VirtualizerActions {
  /** The rows to render, if the items are not in groups. */
  rows: Readonly<Ref<readonly VirtualRow<Item>[]>>
  /** The groups to render, if the items are in groups. */
  groups: Readonly<Ref<readonly VirtualGroup<Item>[]>>
  /** Props for the element around one item or heading. */
  getRowProps: MemberResolver<VirtualRow>
  /** Props for the element around a group's heading and rows. */
  getGroupProps: MemberResolver<VirtualGroup>
}
