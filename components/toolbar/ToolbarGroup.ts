import { ToolbarArea } from '../../composables/useToolbar/ToolbarModel.js'
import { toolbarGroupProps } from '../../composables/useToolbar/toolbarProps.js'
import type { ToolbarGroupOptions } from '../../composables/useToolbar/useToolbar.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { areaOf, areaView, type ToolbarState } from './context.js'

export type ToolbarGroupProps = ToolbarGroupOptions

/**
 * Items that belong together.
 * @attributes data-orientation data-disabled
 */
export const ToolbarGroup = definePart<ToolbarGroupProps, ToolbarState>({
  name: 'ToolbarGroup',
  tag: 'div',
  isContainer: true,
  props: { disabled: BOOLEAN },
  setup(props) {
    const outer = areaOf('ToolbarGroup')
    return areaView(new ToolbarArea(outer.toolbar, props, outer), toolbarGroupProps)
  },
})
