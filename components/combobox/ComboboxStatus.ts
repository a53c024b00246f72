import { inject } from 'vue'
import { statusProps } from '../../src/aria/Statuses.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { SEARCH } from './context.js'

export type ComboboxStatusProps = NoProps

/** A live region for messages such as "Loading results". Keep it rendered, and change its content. */
export const ComboboxStatus = definePart<ComboboxStatusProps, NoProps>({
  name: 'ComboboxStatus',
  tag: 'div',
  props: {},
  setup() {
    const search = inject(SEARCH, null)
    return { state: {}, props: search ? (external) => search.statuses.props(external) : statusProps }
  },
})
