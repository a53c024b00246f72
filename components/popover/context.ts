import { POPOVER } from '../../composables/usePopover/Popover.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const popoverOf = (handle?: object) => widgetOf(POPOVER, 'Popover', partName(), handle)
