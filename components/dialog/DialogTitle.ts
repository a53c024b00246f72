import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { textView } from '../popup/dialogViews.js'
import { dialogOf } from './context.js'

export type DialogTitleProps = NoProps

/** The heading that names a dialog. */
export const DialogTitle = definePart<DialogTitleProps, NoProps, 'h2'>({
  name: 'DialogTitle',
  tag: 'h2',
  props: {},
  setup: () => textView(dialogOf(), 'title'),
})
