import { POPOVER } from '../../composables/usePopover/Popover.js'
import { fromHandle, injectOwner } from '../../src/reactivity/context.js'

/** The popover of a part: its `handle`'s, or that of the root around it. */
export const popoverOf = (part: string, handle?: object) =>
  handle
    ? fromHandle(handle, POPOVER, `The \`handle\` of <${part}>`, 'usePopover')
    : injectOwner(POPOVER, part, 'PopoverRoot')
