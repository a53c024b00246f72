import { onScopeDispose, watchSyncEffect } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

/** The value that we give the `inert` attribute, so that we never remove an `inert` that someone else has set. */
const OURS = 'plinth'

const holdCounts = new WeakMap<Element, number>()

function hold(element: Element) {
  holdCounts.set(element, (holdCounts.get(element) ?? 0) + 1)
  if (!unshadowed(element).hasAttribute('inert')) unshadowed(element).setAttribute('inert', OURS)
}

function release(element: Element) {
  const left = holdCounts.get(element)! - 1
  holdCounts.set(element, left)
  if (!left && unshadowed(element).getAttribute('inert') === OURS)
    unshadowed(element).removeAttribute('inert')
}

/** Makes elements inert. Each stays inert until every scope that asked for it has ended. */
export function useInert(getElements: () => Element[]) {
  let held: Element[] = []

  function replace(next: Element[]) {
    // Holding before releasing leaves the attribute alone on elements in both lists, so they are not restyled.
    next.forEach(hold)
    held.forEach(release)
    held = next
  }

  watchSyncEffect(() => replace(getElements()))
  onScopeDispose(() => replace([]))
}
