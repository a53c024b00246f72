import type { Registry } from '../../src/collection/Registry.js'
import { adoptRules } from '../../src/dom/adoptRules.js'
import { elementsAround } from '../../src/dom/elements.js'
import { unshadowed } from '../../src/dom/unshadowed.js'

const FILTERED = 'data-plinth-filtered'

/** Hides the items that fail `matches`, and the groups and separators that are left without items. Returns an undo. */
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

  for (const element of unshadowed(popup).querySelectorAll<HTMLElement>('[role],hr')) {
    const item = items.keyOf(element)
    if (item && !isHiddenByUser(element) && matches(item)) {
      shown.push(element)
      if (separator) hidden.delete(separator)
      separator = undefined
      followsItem = true
    } else if (item) {
      hidden.add(element)
    } else if (belongsTo(popup, element)) {
      if (unshadowed(element).matches('[role=group]')) groups.add(element)
      if (!unshadowed(element).matches('[role=separator],hr')) continue
      hidden.add(element)
      if (followsItem) separator = element
      followsItem = false
    }
  }

  for (const element of shown) {
    for (
      let parent = element.parentElement;
      parent && parent !== popup;
      parent = unshadowed(parent).parentElement
    )
      groups.delete(parent)
  }

  // `hidden` alone would lose to any class that sets `display`, and an inline style would conflict with `v-show`.
  adoptRules(popup, 'filter', `[${FILTERED}] { display: none !important }`)
  const undo = [...hidden, ...groups].map(hide)
  return () => undo.forEach((restore) => restore())
}

/** Our own value for `hidden` tells our attribute apart from one that the app sets. */
function hide(element: HTMLElement) {
  element.setAttribute(FILTERED, '')
  if (!element.hidden) element.setAttribute('hidden', FILTERED)
  return () => {
    element.removeAttribute(FILTERED)
    if (element.getAttribute('hidden') === FILTERED) element.removeAttribute('hidden')
  }
}

const isHiddenByUser = (element: HTMLElement) => element.hidden || element.style.display === 'none'

/** A submenu that is not teleported lies inside the popup, but is not being filtered. */
function belongsTo(popup: HTMLElement, element: HTMLElement) {
  return elementsAround(element).find((box) => unshadowed(box).hasAttribute('data-side')) === popup
}
