import { windowOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

const adopted = new WeakMap<Node, Map<string, { sheet: CSSStyleSheet; rules?: string }>>()

/**
 * Adds CSS rules to the document or shadow root around an element, replacing the previous rules with the same `name`.
 * Use it for styles that cannot be inline, because `v-show` and other libraries save and restore inline styles. It uses
 * a constructed style sheet, which a Content Security Policy allows. The sheet is never removed, because that may
 * restyle the whole page.
 */
export function adoptRules(near: Element, name: string, rules: string) {
  const root = unshadowed(near).getRootNode() as Document | ShadowRoot
  if (!root.adoptedStyleSheets) return
  const sheets = adopted.get(root) ?? new Map()
  const entry = sheets.get(name) ?? { sheet: new (windowOf(near).CSSStyleSheet)() }
  adopted.set(root, sheets.set(name, entry))
  if (entry.rules !== rules) entry.sheet.replaceSync((entry.rules = rules))
  if (!root.adoptedStyleSheets.includes(entry.sheet)) root.adoptedStyleSheets.push(entry.sheet)
}
