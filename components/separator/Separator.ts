import { separatorProps } from '../../composables/useSeparator/useSeparator.js'
import type { SeparatorOptions } from '../../composables/useSeparator/useSeparator.types.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { definePart } from '../../src/render/definePart.js'

export type SeparatorProps = SeparatorOptions

/**
 * A line between sections, or between a menu's items.
 * @attributes data-orientation
 */
export const Separator = definePart<SeparatorProps, Required<SeparatorProps>>({
  name: 'Separator',
  tag: 'div',
  props: { orientation: { default: 'horizontal' } },
  setup: (props) => ({
    state: liveState(() => ({ orientation: props.orientation! })),
    props: (external) => separatorProps(props.orientation!, external),
  }),
})
