import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { Orientation } from '../../src/types.js'

export interface SeparatorProps {
  /**
   * The axis along which the line runs.
   * @default 'horizontal'
   */
  orientation?: Orientation
}

/**
 * A line between sections, or between a menu's items.
 * @attributes data-orientation
 */
export const Separator = definePart<SeparatorProps, Required<SeparatorProps>>({
  name: 'Separator',
  tag: 'div',
  props: { orientation: { default: 'horizontal' } },
  setup: (props) => ({
    get state() {
      return { orientation: props.orientation! }
    },
    props: (external) =>
      mergeInto(
        { role: 'separator', 'aria-orientation': props.orientation, 'data-orientation': props.orientation },
        external,
      ),
  }),
})
