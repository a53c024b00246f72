import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ownerOf } from '../picker/context.js'
import { SEARCH } from './context.js'

export type ComboboxEmptyProps = NoProps

/**
 * Shows and announces its content while no item matches and the root is not `loading`. Its element is always rendered.
 * @attributes data-empty
 */
export const ComboboxEmpty = definePart<ComboboxEmptyProps, NoProps>({
  name: 'ComboboxEmpty',
  tag: 'div',
  props: {},
  setup(_, { slots }) {
    const search = ownerOf(SEARCH)
    return {
      state: {},
      get slots() {
        return search.isEmpty ? slots : { render: slots.render }
      },
      props: (external) => search.statuses.props(mergeInto({ 'data-empty': flag(search.isEmpty) }, external)),
    }
  },
})
