import { onScopeDispose, watchSyncEffect } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'

/** This value of `inert` tells ours from one that someone else has set, before or since. */
const OURS = 'plinth'

const holders = new WeakMap<Element, number>()

function hold(element: Element) {
  holders.set(element, (holders.get(element) ?? 0) + 1)
  if (!unshadowed(element).hasAttribute('inert')) unshadowed(element).setAttribute('inert', OURS)
}

function release(element: Element) {
  const left = holders.get(element)! - 1
  holders.set(element, left)
  if (!left && unshadowed(element).getAttribute('inert') === OURS)
    unshadowed(element).removeAttribute('inert')
}

/** Keeps elements inert until the last scope that asks for that ends. */
export function useInert(getElements: () => Element[]) {
  let held: Element[] = []

  function replace(next: Element[]) {
    // In this order, what stays inert is not touched, and so not restyled.
    next.forEach(hold)
    held.forEach(release)
    held = next
  }

  watchSyncEffect(() => replace(getElements()))
  onScopeDispose(() => replace([]))
}
