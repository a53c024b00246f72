import type { InjectionKey } from 'vue'
import type { ScrollAxis } from '../../composables/useScrollArea/ScrollAxis.js'
import { SCROLL_AREA, type Scroller } from '../../composables/useScrollArea/Scroller.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { partName } from '../../src/render/renamed.js'
import type { Orientation, Props } from '../../src/types.js'

export const SCROLLBAR: InjectionKey<() => ScrollAxis> = Symbol()

export interface ScrollAreaState {
  /** Whether the user is scrolling. */
  scrolling: boolean
  /** Whether the content is wider than the viewport. */
  hasOverflowX: boolean
  /** Whether the content is taller than the viewport. */
  hasOverflowY: boolean
  /** Whether content is scrolled out past the inline start. */
  overflowXStart: boolean
  /** Whether content lies beyond the inline end. */
  overflowXEnd: boolean
  /** Whether content is scrolled out past the top. */
  overflowYStart: boolean
  /** Whether content lies beyond the bottom. */
  overflowYEnd: boolean
  /** Whether the corner is hidden, because the content overflows along one axis at most. */
  cornerHidden: boolean
}

export interface AxisState {
  /** Whether the user is scrolling along this scrollbar's axis. */
  scrolling: boolean
  /** The axis of the scrollbar. */
  orientation: Orientation
}

export const SCROLL_STATE = {
  scrolling: ({ isScrolling }: Scroller) => isScrolling,
  hasOverflowX: ({ x }: Scroller) => x.state.hasOverflow,
  hasOverflowY: ({ y }: Scroller) => y.state.hasOverflow,
  overflowXStart: ({ x }: Scroller) => x.state.overflowsStart,
  overflowXEnd: ({ x }: Scroller) => x.state.overflowsEnd,
  overflowYStart: ({ y }: Scroller) => y.state.overflowsStart,
  overflowYEnd: ({ y }: Scroller) => y.state.overflowsEnd,
  cornerHidden: ({ hasCorner }: Scroller) => !hasCorner,
}

export const axisState = (getAxis: () => ScrollAxis) => ({
  scrolling: () => getAxis().state.isScrolling,
  orientation: () => getAxis().orientation,
})

export const scrollerOf = () => injectOwner(SCROLL_AREA, partName(), 'ScrollAreaRoot')

export const scrollView = (scroller: Scroller, getProps: (scroller: Scroller, external: Props) => Props) => ({
  state: lazyState(scroller, SCROLL_STATE),
  props: (external: Props) => getProps(scroller, external),
})
