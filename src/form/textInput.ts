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
  /** The user has changed the text. There is no event for what they did before hydration, or before Back. */
  onText?(input: NativeInput, event?: Event): void
  /** Decides whether and how the value is written, where not always as text. */
  write?(input: NativeInput, writeText: () => void): void
  /** The text that a reset gives it, if not `toText` of the value. */
  toDefault?(value: Value): string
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

  const typing = typingProps({
    getText: () => toText(control.value),
    onText: (event) => control.isEditable && onText?.(event.target as NativeInput, event),
    isLive,
    typedText,
  })

  return mergeInto(mergeInto(own, typing), { ref, value: mounting.isOnServer ? text : undefined })
}
