import { scrollArrowProps, useOverflow, type ScrollWay } from '../../composables/useSelect/scrollArrows.js'
import { presenceView, type KeepMountedProps, type TransitionState } from '../../src/render/presenceView.js'
import { ownerOf } from '../picker/context.js'
import { SELECT, type Aligned } from './context.js'

export type ScrollArrowState = Aligned<TransitionState> & {
  /** The way that it scrolls. */
  direction: ScrollWay
  /** Whether the list has more that way. */
  visible: boolean
}

export function scrollArrowView(direction: ScrollWay, options: KeepMountedProps) {
  const select = ownerOf(SELECT)
  useOverflow(select, direction)
  const isShown = () => select.overflow[direction]
  return presenceView(
    {
      isShown,
      getState: () => ({ direction, visible: isShown(), side: select.anchoring.side }),
      props: (external) => scrollArrowProps(select, direction, external),
    },
    options,
  )
}
