import { unshadowed } from '../dom/unshadowed.js'
import { ARIA_DIALOG } from './findHost.js'

/** Whether an element is in a dialog that has closed, or that is playing its exit animation. */
export const isInClosedDialog = (element: Element | undefined) =>
  !!unshadowed(element)?.closest(`:is(${ARIA_DIALOG})[data-closed],dialog:not([open])`)
