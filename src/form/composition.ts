import { refocus } from '../press/refocus.js'

/** A word that an input method puts together in several steps. */
interface Composition {
  /** What the input held when it began. */
  inputText: string
  /** What the control's value was as text when it began. */
  controlText: string
  /** True if a step of it has counted as typing. If not, its end reports the whole word. */
  hasReportedStep?: boolean
  isOver?: boolean
}

/** The latest composition in each input. */
export const compositions = /* @__PURE__ */ new WeakMap<EventTarget, Composition>()

export function isComposingIn(input: EventTarget) {
  const composition = compositions.get(input)
  return !!composition && !composition.isOver
}

/** Browsers differ on whether a composition's last `input` comes before its end or after. */
export const isOfComposition = (event: InputEvent) =>
  isComposingIn(event.target!) || event.isComposing || /Composition/.test(event.inputType)

/** Android's keyboards compose every word, which is plain typing if it is in Latin, Cyrillic or Greek letters. */
export const isAndroidTyping = ({ data, target }: InputEvent) =>
  /Android/.test((target as Element).ownerDocument.defaultView!.navigator.userAgent) &&
  /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\P{L}]*$/u.test(data ?? '')

/** Whether an event confirms a word of which no step has been reported. */
export const confirmsWholeWord = (event: Event) =>
  event.type === 'compositionend' && !compositions.get(event.target!)?.hasReportedStep

/** Has an input method give up its word, before the text is replaced. Only losing focus does that everywhere. */
export function endComposition(input: HTMLElement | undefined) {
  if (!input || !isComposingIn(input)) return
  refocus(input)
  compositions.delete(input)
}
