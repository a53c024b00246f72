import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { groupLabelView } from '../picker/views.js'

export type ComboboxGroupLabelProps = NoProps

/** The heading that names its group. */
export const ComboboxGroupLabel = definePart<ComboboxGroupLabelProps, NoProps>({
  name: 'ComboboxGroupLabel',
  tag: 'div',
  props: {},
  setup: groupLabelView,
})
