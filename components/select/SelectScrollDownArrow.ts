import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import { scrollArrowView, type ScrollArrowState } from './scrollArrowView.js'

export type SelectScrollDownArrowProps = KeepMountedProps

/**
 * Scrolls the list down while a mouse is on it. It shows while the list can scroll in that direction.
 * @attributes data-direction data-side data-visible data-starting-style data-ending-style
 */
export const SelectScrollDownArrow = definePart<SelectScrollDownArrowProps, ScrollArrowState>({
  name: 'SelectScrollDownArrow',
  tag: 'div',
  props: { keepMounted: BOOLEAN },
  setup: (props) => scrollArrowView('down', props),
})
