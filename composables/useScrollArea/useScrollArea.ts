import { computed, watchPostEffect } from 'vue'
import { writeAttributes } from '../../src/dom/write.js'
import { refOf, resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps } from '../../src/types.js'
import { prepareViewport, useMeasures, useScrolling } from './followViewport.js'
import {
  scrollAreaProps,
  scrollbarProps,
  scrollContentProps,
  scrollCornerProps,
  scrollThumbProps,
  scrollViewportProps,
} from './scrollAreaProps.js'
import { SCROLL_AREA, Scroller } from './Scroller.js'
import type {
  ScrollAreaOptions,
  ScrollbarOptions,
  UseScrollAreaParameters,
  UseScrollAreaReturnValue,
} from './useScrollArea.types.js'

/** Native scrolling, with scrollbars of your own. */
export function useScrollArea(parameters: UseScrollAreaParameters = {}): UseScrollAreaReturnValue {
  const scroller = new Scroller(readParameters<ScrollAreaOptions>(parameters))
  const [x, y] = [scroller.x.state, scroller.y.state]
  useScrollAreaBehaviours(scroller)

  const getViewportProps = resolver(
    (external) => scrollViewportProps(scroller, external),
    parameters.viewportRef,
  )
  const axisResolver = (getProps: typeof scrollbarProps) =>
    resolverWith<ScrollbarOptions, ElementSlotProps>(['orientation'], ({ orientation }, external) =>
      getProps(scroller, scroller.axisFor(orientation), external),
    )

  const result = {
    hasOverflowX: computed(() => x.hasOverflow),
    hasOverflowY: computed(() => y.hasOverflow),
    overflowXStart: computed(() => x.overflowsStart),
    overflowXEnd: computed(() => x.overflowsEnd),
    overflowYStart: computed(() => y.overflowsStart),
    overflowYEnd: computed(() => y.overflowsEnd),
    scrolling: computed(() => scroller.isScrolling),
    ...rootSlot(parameters, (external) => scrollAreaProps(scroller, external)),
    getViewportProps,
    getContentProps: resolver((external) => scrollContentProps(scroller, external)),
    getScrollbarProps: axisResolver(scrollbarProps),
    getThumbProps: axisResolver(scrollThumbProps),
    getCornerProps: resolver((external) => scrollCornerProps(scroller, external)),
    viewportRef: refOf(getViewportProps),
  }
  return asHandle(result, SCROLL_AREA, scroller)
}

/** Starts a scroll area's behaviours, once its viewport is mounted. */
export function useScrollAreaBehaviours(scroller: Scroller) {
  const { view, axes } = scroller

  function paint() {
    for (const element of [view.root, view.viewport, view.content])
      writeAttributes(element, scroller.attributes)
    for (const axis of axes) {
      writeAttributes(axis.view.scrollbar, scroller.scrollbarAttributes(axis))
      writeAttributes(axis.view.thumb, scroller.thumbAttributes(axis))
    }
  }

  during(
    () => view.viewport,
    (viewport) => {
      prepareViewport(viewport)
      useMeasures(scroller, viewport)
      useScrolling(scroller, viewport)
      watchPostEffect(paint)
    },
  )
}
