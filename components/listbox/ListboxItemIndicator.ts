import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import type { IndicatorState } from '../picker/parts.types.js'
import { indicatorView } from '../picker/views.js'

export type ListboxItemIndicatorProps = KeepMountedProps

/**
 * The mark that shows while its item is selected.
 * @attributes data-selected data-starting-style data-ending-style
 */
export const ListboxItemIndicator = definePart<ListboxItemIndicatorProps, IndicatorState, 'span'>({
  name: 'ListboxItemIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup: indicatorView,
})
