import { isFocused } from '../dom/focus.js'
import { compositions, confirmsWholeWord, isComposingIn, isOfComposition } from './composition.js'
import type { NativeInput } from './control.types.js'
import { createHandleBackspace, textEdit, type TypedText } from './textEdit.js'

export interface TypingOptions {
  /** The text that the input should show now. */
  getText: () => string
  /** The user has changed the text. A composed word is reported once it is confirmed. */
  onText: (event: Event) => void
  /** Whether a step of a composition counts as typing all the same. */
  isLive?: (event: InputEvent) => boolean
  /** The value that typing edits, if that is the input's text itself. */
  typedText?: TypedText
}

/** Writes to an input, unless a word is being composed in it. The caret keeps its distance from the end. */
export function writeText(input: NativeInput, text: string) {
  const { value, selectionEnd } = input
  if (value === text || isComposingIn(input)) return
  input.value = text
  if (typeof selectionEnd !== 'number' || !isFocused(input)) return
  const caret = Math.max(text.length - (value.length - selectionEnd), 0)
  input.setSelectionRange(caret, caret)
}

/** The listeners that follow typing and input methods in an input, whether or not it is a form control. */
export function typingProps({ getText, onText, isLive, typedText }: TypingOptions) {
  function onInput(event: InputEvent) {
    if (isOfComposition(event) && !isLive?.(event)) return
    if (isComposingIn(event.target!)) compositions.get(event.target!)!.hasReportedStep = true
    onText(event)
  }

  function onCompositionstart({ target }: Event) {
    compositions.set(target!, { inputText: (target as NativeInput).value, controlText: getText() })
  }

  function onCompositionend(event: Event) {
    const input = event.target as NativeInput
    const composition = compositions.get(input)
    if (composition) {
      composition.isOver = true
      // A late owner may have taken the word before this one, which the input could not show while composing.
      const present = getText()
      if (present !== composition.controlText && typedText?.author === 'user' && confirmsWholeWord(event))
        writeText(input, textEdit(composition.inputText, input.value)(present))
    }
    onText(event)
  }

  return {
    onKeydown: typedText && createHandleBackspace(typedText),
    onInput,
    onCompositionstart,
    onCompositionend,
  }
}
