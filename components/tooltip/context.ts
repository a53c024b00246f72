import { TOOLTIP } from '../../composables/useTooltip/Tooltip.js'
import { fromHandle, injectOwner } from '../../src/reactivity/context.js'

/** The tooltip of a part: its `handle`'s, or that of the root around it. */
export const tooltipOf = (part: string, handle?: object) =>
  handle
    ? fromHandle(handle, TOOLTIP, `The \`handle\` of <${part}>`, 'useTooltip')
    : injectOwner(TOOLTIP, part, 'TooltipRoot')
