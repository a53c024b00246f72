import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { ownerOf } from '../picker/context.js'
import { SEARCH } from './context.js'

export type ComboboxStatusProps = NoProps

/** A live region for messages such as "Loading results". Keep it rendered, and change its content. */
export const ComboboxStatus = definePart<ComboboxStatusProps, NoProps>({
  name: 'ComboboxStatus',
  tag: 'div',
  props: {},
  setup() {
    const { statuses } = ownerOf(SEARCH)
    return { state: {}, props: (external) => statuses.props(external) }
  },
})
