import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { groupView } from '../picker/views.js'

export type ListboxGroupProps = NoProps

/** A group of related items. */
export const ListboxGroup = definePart<ListboxGroupProps, NoProps>({
  name: 'ListboxGroup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup: () => groupView(() => ({})),
})
