import { effectScope, onScopeDispose, type EffectScope } from 'vue'
import { adoptRules } from '../dom/adoptRules.js'
import { windowOf } from '../dom/elements.js'
import { useScrollAttempt } from './useScrollAttempt.js'

const LOCKED = 'data-plinth-locked'
/** The number of elements from which restyling a page may cost a frame. */
const LARGE_PAGE = 2000

const locks = new WeakMap<Document, { holders: number; scope: EffectScope }>()

/** Stops a page from scrolling, until the last scope that asked for that ends. */
export function useScrollLock(page: Document) {
  const lock = locks.get(page) ?? { holders: 0, scope: effectScope(true) }
  locks.set(page, lock)
  if (!lock.holders++) lock.scope.run(() => useLock(page))
  onScopeDispose(() => {
    if (--lock.holders) return
    locks.delete(page)
    lock.scope.stop()
  })
}

function useLock(page: Document) {
  const html = page.documentElement
  onScopeDispose(() => html.removeAttribute(LOCKED))
  // Chromium restyles every element when <html> gains a gutter. A large page pays for that only if it must.
  const isCostly = needsGutter(html) && !!page.getElementsByTagName('*')[LARGE_PAGE]
  if (isCostly) useScrollAttempt(page, () => hideScrollbars(page))
  else hideScrollbars(page)
}

function needsGutter(html: HTMLElement) {
  const view = windowOf(html)
  return (
    view.innerWidth > html.clientWidth && !view.getComputedStyle(html).scrollbarGutter?.includes('stable')
  )
}

/** No property here is inherited, as that would restyle the whole page too. */
function hideScrollbars({ documentElement: html, body }: Document) {
  const view = windowOf(html)
  const { overflow, paddingRight } = view.getComputedStyle(html)
  const width = body.offsetWidth
  // The viewport takes the body's overflow unless <html> has its own. Hiding the other would unstick headers.
  const rules = `[${LOCKED}]${overflow === 'visible' ? ' > body' : ''} { overflow: hidden !important }`
  const gutter = needsGutter(html) ? `[${LOCKED}] { scrollbar-gutter: stable !important }` : ''
  adoptRules(html, 'lock', rules + gutter)
  html.setAttribute(LOCKED, '')

  // Some browsers keep no gutter for a hidden scrollbar.
  const growth = body.offsetWidth - width
  if (growth <= 0) return
  const padding = `[${LOCKED}] { padding-right: ${parseFloat(paddingRight) + growth}px !important }`
  adoptRules(html, 'lock', rules + gutter + padding)
}
