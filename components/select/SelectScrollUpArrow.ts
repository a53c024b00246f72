import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import { scrollArrowView, type ScrollArrowState } from './scrollArrowView.js'

export type SelectScrollUpArrowProps = KeepMountedProps

/**
 * Scrolls the list up while a mouse is on it. It shows while the list can scroll in that direction.
 * @attributes data-direction data-side data-visible data-starting-style data-ending-style
 */
export const SelectScrollUpArrow = definePart<SelectScrollUpArrowProps, ScrollArrowState>({
  name: 'SelectScrollUpArrow',
  tag: 'div',
  props: { keepMounted: BOOLEAN },
  setup: (props) => scrollArrowView('up', props),
})
