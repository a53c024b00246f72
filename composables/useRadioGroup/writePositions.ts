import { isVisible } from '../../src/dom/elements.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { writeAttributes } from '../../src/dom/write.js'

/** The radios whose position we wrote. Any other position is the user's. */
const positioned = new WeakSet<Element>()

/** Firefox counts only the radios that have the same parent, so it would call each radio in a `<label>` "1 of 1". */
export function writePositions(group: HTMLElement, members: Set<HTMLElement | undefined>) {
  // Asking for visibility makes the browser compute styles, so it waits until the group is in use.
  const isInUse = hasFocusWithin(group)
  const radios = [...unshadowed(group).querySelectorAll<HTMLElement>('[role=radio]')].filter(
    (radio) => members.has(radio) && (!isInUse || isVisible(radio)),
  )
  radios.forEach((radio, index) => {
    if (radio.hasAttribute('aria-posinset') && !positioned.has(radio)) return
    positioned.add(radio)
    writeAttributes(radio, { 'aria-posinset': index + 1, 'aria-setsize': radios.length })
  })
}
