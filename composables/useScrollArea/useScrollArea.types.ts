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
   * Pixels that may lie beyond an edge before it counts as having overflow: for all edges, or for each.
   * @default 0
   */
  overflowEdgeThreshold?: number | { xStart?: number; xEnd?: number; yStart?: number; yEnd?: number }
}

export interface ScrollbarOptions {
  /**
   * The axis that it scrolls along.
   * @default 'vertical'
   */
  orientation?: Orientation
}

export interface UseScrollAreaParameters extends Reactive<ScrollAreaOptions>, RootRefParameter {
  /** Also receives the element that scrolls. */
  viewportRef?: ElementRef
}

export interface UseScrollAreaReturnValue extends RootReturnValue {
  /** Whether the content is wider than the viewport: the condition for the horizontal scrollbar's `v-if`. */
  hasOverflowX: Readonly<Ref<boolean>>
  /** Whether it is taller: the condition for the vertical one's. */
  hasOverflowY: Readonly<Ref<boolean>>
  /** Whether content is scrolled out past the inline start. */
  overflowXStart: Readonly<Ref<boolean>>
  /** Whether content lies beyond the inline end. */
  overflowXEnd: Readonly<Ref<boolean>>
  /** Whether content is scrolled out past the top. */
  overflowYStart: Readonly<Ref<boolean>>
  /** Whether content lies beyond the bottom. */
  overflowYEnd: Readonly<Ref<boolean>>
  /** Whether the user is scrolling. */
  scrolling: Readonly<Ref<boolean>>
  /** Props for the element that scrolls. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for an element around the content, which is as wide as that needs. */
  getContentProps: Resolver<ElementSlotProps>
  /** Props for a scrollbar. `orientation` may be among yours. */
  getScrollbarProps: ResolverWith<ScrollbarOptions>
  /** Props for the thumb in it. Give it the same `orientation`. */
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
