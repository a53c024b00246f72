import { separatorProps } from '../../composables/useSeparator/useSeparator.js'
import { separatorOrientation } from '../../composables/useToolbar/toolbarProps.js'
import type { ToolbarSeparatorOptions } from '../../composables/useToolbar/useToolbar.types.js'
import { definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { areaOf } from './context.js'

export type ToolbarSeparatorProps = ToolbarSeparatorOptions

/**
 * A line between items.
 * @attributes data-orientation
 */
export const ToolbarSeparator = definePart<ToolbarSeparatorProps, Required<ToolbarSeparatorProps>>({
  name: 'ToolbarSeparator',
  tag: 'div',
  props: { orientation: null },
  setup(props) {
    const { toolbar } = areaOf('ToolbarSeparator')
    return plainView(
      () => ({ orientation: separatorOrientation(toolbar, props) }),
      (external) => separatorProps(separatorOrientation(toolbar, props), external),
    )
  },
})
