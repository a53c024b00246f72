import { TOOLTIP } from '../../composables/useTooltip/Tooltip.js'
import { widgetOf } from '../../src/reactivity/context.js'

export const tooltipOf = (part: string, handle?: object) => widgetOf(TOOLTIP, 'Tooltip', part, handle)
