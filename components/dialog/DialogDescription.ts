import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { textView } from '../popup/dialogViews.js'
import { dialogOf } from './context.js'

export type DialogDescriptionProps = NoProps

/** The text that describes a dialog. */
export const DialogDescription = definePart<DialogDescriptionProps, NoProps, 'p'>({
  name: 'DialogDescription',
  tag: 'p',
  props: {},
  setup: () => textView(dialogOf(), 'description'),
})
