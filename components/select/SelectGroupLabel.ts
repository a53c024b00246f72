import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { groupLabelView } from '../picker/views.js'

export type SelectGroupLabelProps = NoProps

/** The heading that names its group. */
export const SelectGroupLabel = definePart<SelectGroupLabelProps, NoProps>({
  name: 'SelectGroupLabel',
  tag: 'div',
  props: {},
  setup: groupLabelView,
})
