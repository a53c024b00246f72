import { isFocused } from '../dom/focus.js'
import { toElement } from '../dom/toElement.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef } from '../types.js'
import { compositions, confirmsWholeWord, isComposingIn, isOfComposition } from './composition.js'
import type { NativeInput } from './control.types.js'
import { hasEnteredText, noteWritten } from './enteredText.js'
import { toInput, type FormControl } from './FormControl.js'
import { createHandleBackspace, textEdit, type TypedText } from './textEdit.js'

const lastRendered = new WeakMap<NativeInput, string>()

export interface TextInputOptions<Value> {
  toText(value: Value): string
  /** The user has changed the text. There is no event for what they did before hydration, or before Back. */
  onText?(input: NativeInput, event?: Event): void
  /** Decides whether and how the value is written, where not always as text. */
  write?(input: NativeInput, writeText: () => void): void
  /** The text that a reset gives it, if not `toText` of the value. */
  toDefault?(value: Value): string
  /** Whether a step of a composition counts as typing all the same. */
  isLive?(event: InputEvent): boolean
  /** The value that typing edits, if that is the input's text itself. */
  typedText?: TypedText
}

/** The caret keeps its distance from the end, where writing would send it. */
function writeText(input: NativeInput, text: string) {
  const { value, selectionEnd } = input
  if (value === text || isComposingIn(input)) return
  input.value = text
  if (typeof selectionEnd !== 'number' || !isFocused(input)) return
  const caret = Math.max(text.length - (value.length - selectionEnd), 0)
  input.setSelectionRange(caret, caret)
}

/**
 * Props for an input that shows a control's value as text. Only a server renders `value`: in a browser, Vue would
 * write it at each render and at hydration, over whatever is being typed or composed.
 */
export function textInputProps<Value>(
  control: FormControl<Value>,
  {
    toText,
    onText,
    write = (_, writeText) => writeText(),
    toDefault = toText,
    isLive,
    typedText,
  }: TextInputOptions<Value>,
) {
  const { mounting } = control.around
  const text = toText(control.value)

  function show(input: NativeInput, text: string) {
    write(input, () => writeText(input, text))
    noteWritten(input)
    // When Back shows a page that it has kept, WebKit resets the inputs that have `autocomplete="off"`.
    if (input.autocomplete === 'off' && input.type === 'text') input.defaultValue = input.value
  }

  const own = control.inputProps({
    show: (input, value) => show(input, toText(value)),
    setDefault: (input, value) => (input.defaultValue = toDefault(value)),
    adopt,
  })

  function adopt(input: NativeInput) {
    const wasEdited = hasEnteredText(input) && !isComposingIn(input)
    if (wasEdited && control.isEditable) onText?.(input)
    if (!wasEdited && lastRendered.has(input)) return
    lastRendered.set(input, text)
    noteWritten(input)
    void control.restore()
  }

  const ref: FunctionRef = (target) => {
    const input = toInput(toElement(target))
    // The option for a `<select>`'s value may have only now been rendered.
    if (!input || mounting.isHydrating || (lastRendered.get(input) === text && input.localName !== 'select'))
      return
    lastRendered.set(input, text)
    show(input, text)
  }

  const report = (event: Event) => control.isEditable && onText?.(event.target as NativeInput, event)

  function onInput(event: InputEvent) {
    if (isOfComposition(event) && !isLive?.(event)) return
    if (isComposingIn(event.target!)) compositions.get(event.target!)!.hasReportedStep = true
    report(event)
  }

  function onCompositionstart({ target }: Event) {
    compositions.set(target!, {
      inputText: (target as NativeInput).value,
      controlText: toText(control.value),
    })
  }

  function onCompositionend(event: Event) {
    const input = event.target as NativeInput
    const composition = compositions.get(input)
    if (composition) {
      composition.isOver = true
      // A late owner may have taken the word before this one, which the input could not show while composing.
      const present = toText(control.value)
      if (present !== composition.controlText && typedText?.author === 'user' && confirmsWholeWord(event))
        writeText(input, textEdit(composition.inputText, input.value)(present))
    }
    report(event)
  }

  return mergeInto(own, {
    ref,
    value: mounting.isOnServer ? text : undefined,
    onKeydown: typedText && createHandleBackspace(typedText),
    onInput,
    onCompositionstart,
    onCompositionend,
  })
}
