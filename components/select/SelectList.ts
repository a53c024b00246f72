import { listProps } from '../../src/picker/listProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ownerOf } from '../picker/context.js'
import { SELECT } from './context.js'

export type SelectListProps = NoProps

/** The element around the items, for a popup that has more in it, such as scroll arrows. */
export const SelectList = definePart<SelectListProps, NoProps>({
  name: 'SelectList',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const { picker } = ownerOf(SELECT)
    return { state: {}, props: (external) => listProps(picker, {}, external) }
  },
})
