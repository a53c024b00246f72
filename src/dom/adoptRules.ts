import { windowOf } from './elements.js'
import { unshadowed } from './unshadowed.js'

const adopted = new WeakMap<Node, Map<string, { sheet: CSSStyleSheet; rules?: string }>>()

/**
 * Gives the document or shadow root around an element some rules, in place of its last ones of that name. They are
 * for styles that cannot be inline, where `v-show` and other libraries save and restore what they find.
 * Content Security Policy allows a constructed sheet. It stays, as removing one may restyle the whole page.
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
