import { onScopeDispose } from 'vue'
import { overrideStyle } from '../dom/write.js'
import { during } from '../reactivity/effects.js'

const locks = new WeakMap<Document, { holders: number; restore: (() => void)[] }>()

/**
 * Stops a page from scrolling and from taking pointer input, until the last scope that asked for that ends.
 * `getExempt` gives an element that stays within reach.
 */
export function usePageLock(page: Document, getExempt: () => HTMLElement | undefined) {
  const lock = locks.get(page) ?? { holders: 0, restore: applyLock(page) }
  locks.set(page, lock)
  lock.holders++

  during(getExempt, (element) => onScopeDispose(overrideStyle(element, { 'pointer-events': 'auto' })))
  onScopeDispose(() => {
    if (--lock.holders) return
    locks.delete(page)
    lock.restore.forEach((restore) => restore())
  })
}

function applyLock({ documentElement: html, body, defaultView }: Document) {
  const view = defaultView!
  const { overflow, scrollbarGutter } = view.getComputedStyle(html)
  const width = body.offsetWidth
  const restore = []

  if (view.innerWidth > html.clientWidth && !scrollbarGutter?.includes('stable')) {
    restore.push(overrideStyle(html, { 'scrollbar-gutter': 'stable' }))
  }
  // The viewport takes the body's overflow unless <html> has its own. Hiding the other would unstick headers.
  restore.push(
    overrideStyle(overflow === 'visible' ? body : html, { 'overflow-x': 'hidden', 'overflow-y': 'hidden' }),
    overrideStyle(body, { 'pointer-events': 'none' }),
  )

  // Some browsers keep no gutter for a hidden scrollbar.
  const growth = body.offsetWidth - width
  if (growth > 0) {
    const padding = parseFloat(view.getComputedStyle(html).paddingRight) + growth
    restore.push(overrideStyle(html, { 'padding-right': `${padding}px` }))
  }
  return restore
}
