import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import type { Props, RefTarget } from '../types.js'
import { mayUseOrca } from './orca.js'

/**
 * Props that put a state into words for Orca, which ignores some ARIA attributes. The text becomes the element's
 * `aria-description`, unless the user's props have one. Without a text, the description is removed.
 */
export function describeForOrca(text: string | undefined, external: Props) {
  function ref(target: RefTarget) {
    const element = toElement(target)
    if (element && mayUseOrca(element)) writeAttributes(element, { 'aria-description': text })
  }
  return !external['aria-description'] && { ref }
}
