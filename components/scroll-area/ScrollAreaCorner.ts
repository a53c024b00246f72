import { scrollCornerProps } from '../../composables/useScrollArea/scrollAreaProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { scrollerOf } from './context.js'

export type ScrollAreaCornerProps = NoProps

/** The box where two scrollbars meet, which keeps them apart. */
export const ScrollAreaCorner = definePart<ScrollAreaCornerProps, NoProps>({
  name: 'ScrollAreaCorner',
  tag: 'div',
  props: {},
  setup() {
    const scroller = scrollerOf()
    return {
      state: {},
      props: (external) => scrollCornerProps(scroller, external),
      place: (render) => (scroller.hasCorner ? render() : null),
    }
  },
})
