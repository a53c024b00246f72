import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { groupView } from '../picker/views.js'

export type SelectGroupProps = NoProps

/** A group of related items. */
export const SelectGroup = definePart<SelectGroupProps, NoProps>({
  name: 'SelectGroup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup: () => groupView(() => ({})),
})
