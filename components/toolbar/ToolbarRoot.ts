import { ToolbarArea, ToolbarModel } from '../../composables/useToolbar/ToolbarModel.js'
import { toolbarProps } from '../../composables/useToolbar/toolbarProps.js'
import type { ToolbarOptions } from '../../composables/useToolbar/useToolbar.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { areaView, type ToolbarState } from './context.js'

export type ToolbarRootProps = ToolbarOptions

/**
 * Buttons, toggles, links and inputs with one tab stop.
 * @attributes data-orientation data-disabled
 */
export const ToolbarRoot = definePart<ToolbarRootProps, ToolbarState>({
  name: 'ToolbarRoot',
  tag: 'div',
  isContainer: true,
  props: { disabled: BOOLEAN, orientation: null, loopFocus: BOOLEAN },
  setup: (props) => areaView(new ToolbarArea(new ToolbarModel(props)), toolbarProps),
})
