import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { KeepMountedProps } from '../../src/render/presenceView.js'
import type { IndicatorState } from '../picker/parts.types.js'
import { indicatorView } from '../picker/views.js'

export type SelectItemIndicatorProps = KeepMountedProps

/**
 * The mark that shows while its item is selected.
 * @attributes data-selected data-starting-style data-ending-style
 */
export const SelectItemIndicator = definePart<SelectItemIndicatorProps, IndicatorState, 'span'>({
  name: 'SelectItemIndicator',
  tag: 'span',
  props: { keepMounted: BOOLEAN },
  setup: indicatorView,
})
