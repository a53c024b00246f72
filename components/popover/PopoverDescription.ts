import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { textView } from '../popup/dialogViews.js'
import { popoverOf } from './context.js'

export type PopoverDescriptionProps = NoProps

/** The text that describes a popover. */
export const PopoverDescription = definePart<PopoverDescriptionProps, NoProps, 'p'>({
  name: 'PopoverDescription',
  tag: 'p',
  props: {},
  setup: () => textView(popoverOf(), 'description'),
})
