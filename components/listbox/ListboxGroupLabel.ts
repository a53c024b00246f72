import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { groupLabelView } from '../picker/views.js'

export type ListboxGroupLabelProps = NoProps

/** The heading that names its group. */
export const ListboxGroupLabel = definePart<ListboxGroupLabelProps, NoProps>({
  name: 'ListboxGroupLabel',
  tag: 'div',
  props: {},
  setup: groupLabelView,
})
