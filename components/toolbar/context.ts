import { provide } from 'vue'
import { TOOLBAR, ToolbarItem, type ToolbarArea } from '../../composables/useToolbar/ToolbarModel.js'
import type { ToolbarItemOptions } from '../../composables/useToolbar/useToolbar.types.js'
import { joinTabStop, TOOLBAR_TAB_STOP } from '../../src/collection/rovingTabStop.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { plainView } from '../../src/render/plainView.js'
import type { Orientation, Props } from '../../src/types.js'

export interface ToolbarState {
  /** Whether it is disabled. */
  disabled: boolean
  /** Whether the toolbar is a row or a column. */
  orientation: Orientation
}

export interface ToolbarItemState extends ToolbarState {
  /** Whether the arrow keys reach the item while it is disabled. */
  focusable: boolean
}

export const areaOf = (part: string) => injectOwner(TOOLBAR, part, 'ToolbarRoot')

/** The view of a toolbar or a group. It provides the tab stop to the items and toggles inside. */
export function areaView(area: ToolbarArea, getProps: (area: ToolbarArea, external: Props) => Props) {
  provide(TOOLBAR, area)
  enclose(TOOLBAR_TAB_STOP, area)
  return plainView(
    () => ({ disabled: area.disabled, orientation: area.toolbar.orientation }),
    (external) => getProps(area, external),
  )
}

export function useItem<Options extends ToolbarItemOptions>(part: string, options: Options) {
  const area = areaOf(part)
  return new ToolbarItem(area, options, joinTabStop(area))
}

export const itemState = ({ disabled, focusable, area }: ToolbarItem) => ({
  disabled,
  focusable,
  orientation: area.toolbar.orientation,
})
