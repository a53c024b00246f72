import { refocus } from '../press/refocus.js'

/** A word that the user composes in several steps with an input method (IME). */
interface Composition {
  /** The input's text when the composition began. */
  inputText: string
  /** The control's value, as text, when the composition began. */
  controlText: string
  /** True if a step was already reported as typing. Otherwise `compositionend` reports the whole word. */
  hasReportedStep?: boolean
  isOver?: boolean
}

/** The latest composition in each input. */
export const compositions = /* @__PURE__ */ new WeakMap<EventTarget, Composition>()

export function isComposingIn(input: EventTarget) {
  const composition = compositions.get(input)
  return !!composition && !composition.isOver
}

/**
 * Whether an `input` event is part of a composition. Browsers send the last one either before or after
 * `compositionend`.
 */
export const isOfComposition = (event: InputEvent) =>
  isComposingIn(event.target!) || event.isComposing || /Composition/.test(event.inputType)

/** Android keyboards compose every word. In Latin, Cyrillic or Greek letters, that should count as ordinary typing. */
export const isAndroidTyping = ({ data, target }: InputEvent) =>
  /Android/.test((target as Element).ownerDocument.defaultView!.navigator.userAgent) &&
  /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\P{L}]*$/u.test(data ?? '')

/** Whether an event ends a composition whose steps were not reported. */
export const confirmsWholeWord = (event: Event) =>
  event.type === 'compositionend' && !compositions.get(event.target!)?.hasReportedStep

/**
 * Ends the composition in an input, so that its text can be replaced. Blurring is the only way that works in every
 * browser.
 */
export function endComposition(input: HTMLElement | undefined) {
  if (!input || !isComposingIn(input)) return
  refocus(input)
  compositions.delete(input)
}
