import { toElement } from '../dom/toElement.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef } from '../types.js'
import { isComposingIn } from './composition.js'
import type { NativeInput } from './control.types.js'
import { hasEnteredText, noteWritten } from './enteredText.js'
import { toInput, type FormControl } from './FormControl.js'
import { typingProps, writeText, type TypingOptions } from './typingProps.js'

const lastRendered = new WeakMap<NativeInput, string>()

export interface TextInputOptions<Value> extends Pick<TypingOptions, 'isLive' | 'typedText'> {
  toText(value: Value): string
  /**
   * Called when the user has changed the text. `event` is missing for text that was entered before hydration or
   * restored after Back.
   */
  onText?(input: NativeInput, event?: Event): void
  /** Replaces the default way of writing the value to the input. Call `writeText` to write it as text. */
  write?(input: NativeInput, writeText: () => void): void
  /** The text that a form reset restores. The default is `toText` of the value. */
  toDefault?(value: Value): string
  /** Called when the form resets the input, with the value that it is reset to. */
  onReset?(input: NativeInput, value: Value): void
}

/**
 * Props for an input that shows a control's value as text. The `value` prop is rendered only on a server. In a browser,
 * Vue would write it at hydration and at each render, and overwrite what the user is typing or composing.
 */
export function textInputProps<Value>(
  control: FormControl<Value>,
  {
    toText,
    onText,
    write = (_, writeText) => writeText(),
    toDefault = toText,
    onReset,
    isLive,
    typedText,
  }: TextInputOptions<Value>,
) {
  const { mounting } = control.around
  const text = toText(control.value)

  function show(input: NativeInput, text: string) {
    write(input, () => writeText(input, text))
    noteWritten(input)
    // When Back restores a page from its cache, WebKit resets the inputs that have `autocomplete="off"` to their
    // default.
    if (input.autocomplete === 'off' && input.type === 'text') input.defaultValue = input.value
  }

  const own = control.inputProps({
    show: (input, value) => show(input, toText(value)),
    setDefault: (input, value) => (input.defaultValue = toDefault(value)),
    reset: onReset,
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
    // A `<select>` is written at every render, because the option for its value may have only just been rendered.
    if (!input || mounting.isHydrating || (lastRendered.get(input) === text && input.localName !== 'select'))
      return
    lastRendered.set(input, text)
    show(input, text)
  }

  const typing = typingProps({
    getText: () => toText(control.value),
    onText: (event) => control.isEditable && onText?.(event.target as NativeInput, event),
    isLive,
    typedText,
  })

  return mergeInto(mergeInto(own, typing), { ref, value: mounting.isOnServer ? text : undefined })
}
