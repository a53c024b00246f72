import { isFocused } from '../dom/focus.js'
import { compositions, confirmsWholeWord, isComposingIn, isOfComposition } from './composition.js'
import type { NativeInput } from './control.types.js'
import { createHandleBackspace, textEdit, type TypedText } from './textEdit.js'

export interface TypingOptions {
  /** The text that the input should show now. */
  getText: () => string
  /** Called when the user has changed the text. A composed word is reported when it is confirmed. */
  onText: (event: Event) => void
  /** Return true to report a step of a composition at once, as ordinary typing. */
  isLive?: (event: InputEvent) => boolean
  /** The value that typing edits. Give it only if that value is the input's text itself. */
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

/** Listeners for typing and input methods in an input. The input need not be a form control. */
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
      // The app may have accepted the previous word late, while the input could not be written to. If so, add the new
      // word to the current value.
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
