import { statusProps } from '../../composables/useCombobox/searchProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'

export type ComboboxStatusProps = NoProps

/** A live region for messages such as "Loading results". Keep it rendered, and change its content. */
export const ComboboxStatus = definePart<ComboboxStatusProps, NoProps>({
  name: 'ComboboxStatus',
  tag: 'div',
  props: {},
  setup: () => ({ state: {}, props: statusProps }),
})
