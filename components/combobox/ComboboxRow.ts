import { rowProps } from '../../composables/useCombobox/searchProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'

export type ComboboxRowProps = NoProps

/** One row of items, in a `grid`. */
export const ComboboxRow = definePart<ComboboxRowProps, NoProps>({
  name: 'ComboboxRow',
  tag: 'div',
  props: {},
  setup: () => ({ state: {}, props: rowProps }),
})
