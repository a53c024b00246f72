import { elementOrder } from '../../src/collection/elementOrder.js'
import { Registry } from '../../src/collection/Registry.js'
import { focusedNear } from '../../src/dom/focus.js'
import type { UploadControl } from './UploadControl.js'

/** The remove button of each file. If the focused one goes, the nearest other takes focus, or else the trigger. */
export function removeButtons(control: UploadControl) {
  const buttons: Registry<File> = new Registry((file) => {
    const button = buttons.elementOf(file)!
    if (focusedNear(button) !== button) return
    const order = elementOrder(buttons, () => control.element)
    const neighbours = [order.next(file, 1), order.next(file, -1)]
    control.around.mounting.after(() => {
      if (!control.element || focusedNear(control.element)) return
      const neighbour = neighbours.map((each) => each && buttons.elementOf(each)).find(Boolean)
      ;(neighbour ?? control).focus()
    })
  })
  return buttons
}
