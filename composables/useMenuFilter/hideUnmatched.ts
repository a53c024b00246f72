import type { Registry } from '../../src/collection/Registry.js'
import { overrideStyle } from '../../src/dom/write.js'

/** Hides the items that fail `matches`, the groups that this empties and the separators that it strands. Returns the undo. */
export function hideUnmatched<Item>(
  popup: HTMLElement,
  items: Registry<Item>,
  matches: (item: Item) => boolean,
) {
  const hidden = new Set<HTMLElement>()
  const groups = new Set<HTMLElement>()
  const shown: HTMLElement[] = []
  /** A separator that has items before it, and waits for one after it. */
  let separator: HTMLElement | undefined
  let followsItem = false

  for (const element of popup.querySelectorAll<HTMLElement>('[role],hr')) {
    const item = items.keyOf(element)
    if (item && matches(item)) {
      shown.push(element)
      if (separator) hidden.delete(separator)
      separator = undefined
      followsItem = true
    } else if (item) {
      hidden.add(element)
    } else if (belongsTo(popup, element)) {
      if (element.matches('[role=group]')) groups.add(element)
      if (!element.matches('[role=separator],hr')) continue
      hidden.add(element)
      if (followsItem) separator = element
      followsItem = false
    }
  }

  for (const element of shown) {
    for (let parent = element.parentElement; parent && parent !== popup; parent = parent.parentElement)
      groups.delete(parent)
  }

  // The attribute alone would lose to any class that sets `display`.
  const undo = [...hidden, ...groups]
    .filter((element) => !element.hidden)
    .map((element) => {
      const restore = overrideStyle(element, { display: 'none' })
      element.hidden = true
      return () => {
        restore()
        element.hidden = false
      }
    })
  return () => undo.forEach((restore) => restore())
}

/** A submenu that is not teleported lies inside the popup, but is not being filtered. */
function belongsTo(popup: HTMLElement, element: HTMLElement) {
  return element.parentElement!.closest('[data-side]') === popup
}
