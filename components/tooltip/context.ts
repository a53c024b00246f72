import { TOOLTIP } from '../../composables/useTooltip/Tooltip.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const tooltipOf = (handle?: object) => widgetOf(TOOLTIP, 'Tooltip', partName(), handle)
