import { definePart } from '../../src/render/definePart.js'
import { separatorView } from '../picker/views.js'
import type { SeparatorProps } from '../separator/Separator.js'

export type SelectSeparatorProps = SeparatorProps

/**
 * A line between items or groups.
 * @attributes data-orientation
 */
export const SelectSeparator = definePart<SelectSeparatorProps, Required<SeparatorProps>>({
  name: 'SelectSeparator',
  tag: 'div',
  props: { orientation: { default: 'horizontal' } },
  setup: separatorView,
})
