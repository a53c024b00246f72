import { definePart } from '../../src/render/definePart.js'
import { separatorView } from '../picker/views.js'
import type { SeparatorProps } from '../separator/Separator.js'

export type ComboboxSeparatorProps = SeparatorProps

/**
 * A line between items or groups.
 * @attributes data-orientation
 */
export const ComboboxSeparator = definePart<ComboboxSeparatorProps, Required<SeparatorProps>>({
  name: 'ComboboxSeparator',
  tag: 'div',
  props: { orientation: { default: 'horizontal' } },
  setup: separatorView,
})
