import { POPOVER } from '../../composables/usePopover/Popover.js'
import { widgetOf } from '../../src/reactivity/context.js'

export const popoverOf = (part: string, handle?: object) => widgetOf(POPOVER, 'Popover', part, handle)
