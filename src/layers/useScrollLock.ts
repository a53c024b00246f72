import { getCurrentScope, onScopeDispose, queuePostFlushCb } from 'vue'
import { adoptRules } from '../dom/adoptRules.js'
import { windowOf } from '../dom/elements.js'
import { useScrollAttempt } from './useScrollAttempt.js'

const LOCKED = 'data-plinth-locked'
/** On a page with more elements than this, restyling all of them may drop a frame. */
const LARGE_PAGE = 2000

/** How many scopes hold each page's lock. */
const locks = new WeakMap<Document, number>()

/** Stops a page from scrolling, until the last scope that asked for that ends. */
export function useScrollLock(page: Document) {
  if (!locks.get(page)) hideScrollbars(page)
  locks.set(page, (locks.get(page) ?? 0) + 1)
  onScopeDispose(() => {
    locks.set(page, locks.get(page)! - 1)
    if (!locks.get(page)) page.documentElement.removeAttribute(LOCKED)
  })
}

/**
 * Like `useScrollLock`, but on a large page it waits until the user tries to scroll. Chromium restyles every element
 * when <html> gets a scrollbar gutter. Use this for a layer that does not restyle the page anyway.
 */
export function useLateScrollLock(page: Document) {
  const scope = getCurrentScope()!
  const isCostly = needsGutter(page.documentElement) && !!page.getElementsByTagName('*')[LARGE_PAGE]
  if (isCostly) useScrollAttempt(page, () => scope.run(() => useScrollLock(page)))
  else useScrollLock(page)
}

function needsGutter(html: HTMLElement) {
  const view = windowOf(html)
  return (
    view.innerWidth > html.clientWidth && !view.getComputedStyle(html).scrollbarGutter?.includes('stable')
  )
}

/** Sets no inherited property, because that would restyle the whole page too. */
function hideScrollbars({ documentElement: html, body }: Document) {
  const view = windowOf(html)
  const { overflow, paddingRight } = view.getComputedStyle(html)
  const width = body.offsetWidth
  // The viewport uses the body's `overflow` unless <html> has its own. Setting it on the other element breaks sticky
  // headers.
  const rules = `[${LOCKED}]${overflow === 'visible' ? ' > body' : ''} { overflow: hidden !important }`
  const gutter = needsGutter(html) ? `[${LOCKED}] { scrollbar-gutter: stable !important }` : ''
  adoptRules(html, 'lock', rules + gutter)
  html.setAttribute(LOCKED, '')

  // Some browsers keep no gutter for a hidden scrollbar, and need padding. Measuring at once would cost an extra
  // restyle.
  queuePostFlushCb(() => {
    const growth = body.offsetWidth - width
    if (growth <= 0) return
    const padding = `[${LOCKED}] { padding-right: ${parseFloat(paddingRight) + growth}px !important }`
    adoptRules(html, 'lock', rules + gutter + padding)
  })
}
