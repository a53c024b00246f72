import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose, watch } from 'vue'
import { isElement, matches, styleOf, TEXT_NODE } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { Announcer } from './Announcer.js'

type IsLeftOut = (element: Element) => boolean

/** The text of a node, with a line break around each block and button. */
function linesOf(node: Node, isLeftOut?: IsLeftOut): string {
  if (node.nodeType === TEXT_NODE) return node.nodeValue!.replace(/\s+/g, ' ')
  if (!isElement(node) || matches(node, '[aria-hidden=true]') || isLeftOut?.(node)) return ''
  const { display } = styleOf(node)
  if (display === 'none') return ''
  const element = unshadowed(node)
  const text =
    element.getAttribute('aria-label') ??
    element.getAttribute('alt') ??
    Array.from(element.childNodes, (child) => linesOf(child, isLeftOut)).join('')
  return display === 'inline' && !matches(node, 'br') ? text : `\n${text}\n`
}

/** What a screen reader should say for these elements: their visible text, as sentences. */
export const spokenTextOf = (elements: Element[], isLeftOut?: IsLeftOut) =>
  elements
    .flatMap((element) => linesOf(element, isLeftOut).split('\n'))
    .map((line) => line.trim())
    .filter(Boolean)
    .reduce((text, line) => (!text ? line : `${text}${/\p{P}$/u.test(text) ? '' : '.'} ${line}`), '')

/** Calls `listener` when elements are added or removed, or the content of one of them changes. */
export function onContentChange(getElements: () => HTMLElement[], listener: () => void) {
  watch(getElements, listener, { flush: 'post' })
  useMutationObserver(getElements, listener, { childList: true, characterData: true, subtree: true })
}

/**
 * Announces the text of some elements, at once and whenever it changes, until the scope ends. This replaces a live
 * region, which is silent in some browsers if it appears together with its text.
 */
export function useAnnouncedText(near: Node, getElements: () => HTMLElement[], isLeftOut?: IsLeftOut) {
  const announcer = new Announcer()
  let announced = ''
  const getText = () => spokenTextOf(getElements(), isLeftOut)

  function announce() {
    const text = getText()
    if (text !== announced) announcer.say(near, getText)
    announced = text
  }

  announce()
  onContentChange(getElements, announce)
  onScopeDispose(() => announcer.clear())
}
