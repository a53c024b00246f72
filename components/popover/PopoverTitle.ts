import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { textView } from '../popup/dialogViews.js'
import { popoverOf } from './context.js'

export type PopoverTitleProps = NoProps

/** The heading that names a popover. */
export const PopoverTitle = definePart<PopoverTitleProps, NoProps, 'h2'>({
  name: 'PopoverTitle',
  tag: 'h2',
  props: {},
  setup: () => textView(popoverOf(), 'title'),
})
