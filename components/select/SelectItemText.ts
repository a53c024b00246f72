import { itemTextProps } from '../../composables/useSelect/useSelect.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'

export type SelectItemTextProps = NoProps

/** An item's text: what typeahead matches, and what is laid over the trigger's value. */
export const SelectItemText = definePart<SelectItemTextProps, NoProps>({
  name: 'SelectItemText',
  tag: 'div',
  props: {},
  setup: () => ({ state: {}, props: itemTextProps }),
})
