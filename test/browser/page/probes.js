export { clock } from './clock.js'
export { pauses } from './pauses.js'

/** The page's document, with the shadow roots and frames inside it. */
function roots(root = document) {
  const inner = [...root.querySelectorAll('*')].map(
    (node) => node.shadowRoot ?? node.hiddenRoot ?? node.contentDocument,
  )
  return [root, ...inner.filter(Boolean).flatMap(roots)]
}

export const all = (selector) => roots().flatMap((root) => [...root.querySelectorAll(selector)])

const ownText = (element) =>
  [...element.childNodes]
    .filter((node) => node.nodeType === Node.TEXT_NODE)
    .map((node) => node.data)
    .join('')
    .trim()

/** A rendered element, by `#id` or by its own text. */
export function find(target) {
  const candidates = target.startsWith('#')
    ? all(target)
    : all('*').filter((element) => ownText(element) === target)
  return candidates.find((element) => element.getClientRects().length)
}

export const nameOf = (element) =>
  element.id && !/^(plinth|v)-/.test(element.id)
    ? `#${element.id}`
    : ownText(element) || element.role || element.localName

export function focused(root = document) {
  const element = root.activeElement
  const inner = element.shadowRoot ?? element.hiddenRoot ?? element.contentDocument
  return inner?.activeElement ? focused(inner) : element
}

export function boxOf(target) {
  const element = find(target)
  if (!element) throw new Error(`Nothing on the page is "${target}".`)
  const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 }
  const { x, y, width, height } = element.getBoundingClientRect()
  return new DOMRect(x + frame.x, y + frame.y, width, height).toJSON()
}

export function isHit(target) {
  const element = find(target)
  if (!element) return false
  const { x, y, width, height } = element.getBoundingClientRect()
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2))
}

/** Whether the page's scrolling is locked, by Plinth or by another library. */
export const isLocked = (page = document) =>
  [page.documentElement, page.body].some((each) => getComputedStyle(each).overflowY === 'hidden')

export async function frames(count) {
  while (count--) await new Promise(requestAnimationFrame)
}
