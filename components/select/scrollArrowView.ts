import {
  scrollArrowProps,
  useOverflow,
  type ScrollDirection,
} from '../../composables/useSelect/scrollArrows.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import { ownerOf } from '../picker/context.js'
import { SELECT, type Aligned } from './context.js'

export type ScrollArrowState = Aligned<TransitionState> & {
  /** The direction in which the arrow scrolls the list. */
  direction: ScrollDirection
  /** Whether the list can scroll in that direction. */
  visible: boolean
}

export function scrollArrowView(direction: ScrollDirection, options: KeepMountedProps) {
  const select = ownerOf(SELECT)
  useOverflow(select, direction)
  const isShown = () => select.overflow[direction]
  return presenceView(
    {
      isShown,
      getState: () => ({ direction, visible: isShown(), side: select.picker.anchoring.side }),
      props: (external) => scrollArrowProps(select, direction, external),
    },
    options,
  )
}
