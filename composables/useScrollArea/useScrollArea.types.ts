import type { Ref } from 'vue'
import type {
  ElementRef,
  ElementSlotProps,
  FunctionRef,
  Orientation,
  Reactive,
  Resolver,
  ResolverWith,
  RootRefParameter,
  RootReturnValue,
  SlotProps,
} from '../../src/types.js'

export interface ScrollAreaOptions {
  /**
   * How many pixels of content may be hidden past an edge before that edge counts as overflowing. Give one number for
   * all edges, or one for each edge.
   * @default 0
   */
  overflowEdgeThreshold?: number | { xStart?: number; xEnd?: number; yStart?: number; yEnd?: number }
}

export interface ScrollbarOptions {
  /**
   * The axis that the scrollbar scrolls along.
   * @default 'vertical'
   */
  orientation?: Orientation
}

export interface UseScrollAreaParameters extends Reactive<ScrollAreaOptions>, RootRefParameter {
  /** A ref of your own that also receives the element that scmemberLists. */
  viewportRef?: ElementRef
}

export interface UseScrollAreaReturnValue extends RootReturnValue {
  /** Whether the content is wider than the viewport. Use it as the horizontal scrollbar's `v-if`. */
  hasOverflowX: Readonly<Ref<boolean>>
  /** Whether the content is taller than the viewport. Use it as the vertical scrollbar's `v-if`. */
  hasOverflowY: Readonly<Ref<boolean>>
  /** Whether content is hidden past the inline start, which is the left edge in left-to-right text. */
  overflowXStart: Readonly<Ref<boolean>>
  /** Whether content is hidden past the inline end. */
  overflowXEnd: Readonly<Ref<boolean>>
  /** Whether content is hidden past the top edge. */
  overflowYStart: Readonly<Ref<boolean>>
  /** Whether content is hidden past the bottom edge. */
  overflowYEnd: Readonly<Ref<boolean>>
  /** Whether the user is scrolling. */
  scrolling: Readonly<Ref<boolean>>
  /** Props for the element that scmemberLists. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for a wrapper around the content. It grows to the width of the content. */
  getContentProps: Resolver<ElementSlotProps>
  /** Props for a scrollbar. You can pass `orientation` with your own props. */
  getScrollbarProps: ResolverWith<ScrollbarOptions>
  /** Props for a scrollbar's thumb. Pass the same `orientation` as for the scrollbar. */
  getThumbProps: ResolverWith<ScrollbarOptions>
  /** Props for the box where two scrollbars meet. */
  getCornerProps: Resolver<ElementSlotProps>
  /** The ref that `getViewportProps` binds. */
  viewportRef: FunctionRef
}

export type UseScrollAreaRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseScrollAreaViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseScrollAreaContentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseScrollAreaScrollbarSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseScrollAreaThumbSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseScrollAreaCornerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
