import { shallowRef, triggerRef } from 'vue'
import { isFocused } from '../../src/dom/focus.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { hasEnteredText } from '../../src/form/enteredText.js'
import { typedEdit, type TextEdit, type TypedText } from '../../src/form/textEdit.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { isSameValue } from '../../src/sameValue.js'
import { holdsNoText, isList, optionsOf, readNative } from './nativeValue.js'
import type { InputModifiers, InputOptions, InputValue } from './useInput.types.js'

export type TextOptions = InputOptions<InputValue> & InputModifiers

/** Converts a number to text for comparing, because an input shows 1 and '1' the same way. */
const asText = (value: unknown) => (typeof value === 'number' ? String(value) : value)

/** A native `<input>`, `<textarea>` or `<select>`. */
export class TextControl extends ValueControl<unknown, TextOptions> implements TypedText {
  private readonly edits = shallowRef()
  /**
   * The text after the last edit that was applied again. It is kept because parsing can lose characters: `1.` becomes
   * 1.
   */
  private redoneText = ''

  accept(given: unknown) {
    return given ?? ''
  }

  override get isTyped() {
    return true
  }

  get input(): NativeInput | undefined {
    return this.inputs[0]
  }

  private get holdsText() {
    return !holdsNoText(this.input?.type)
  }

  /** An uncontrolled value is read from the element, because a script may have written to it. */
  override get fieldValue() {
    void this.edits.value
    const { input, value, options } = this
    if (!input) return value
    // With `lazy`, a keyboard shortcut may submit the form before the typed text has been reported.
    const isUnreported = options.lazy && isFocused(input) && hasEnteredText(input)
    return options.value === undefined || !this.holdsText || isUnreported ? this.read(input) : value
  }

  override get filled() {
    const value = this.holdsText ? this.value : this.fieldValue
    return Array.isArray(value) ? value.length > 0 : !!value || value === 0
  }

  override get dirty() {
    if (!this.holdsText) return this.filled !== !!this.input?.defaultChecked
    return !isSameValue(asText(this.value), asText(this.resetValue))
  }

  override focus() {
    this.input?.focus()
  }

  /** Reads the element's value, and applies `trim` and `number`. */
  read(input: NativeInput) {
    const value = readNative(input)
    return typeof value === 'string' ? this.parse(value) : value
  }

  private parse(entered: string) {
    const text = this.options.trim ? entered.trim() : entered
    return this.options.number && !Number.isNaN(parseFloat(text)) ? parseFloat(text) : text
  }

  /** Whether the element's text is one way to write the value, as `1.0` and `1.` are for 1. */
  private matchesText(input: NativeInput) {
    const { value } = this
    return this.read(input) === value || (input.value.trim() !== '' && Number(input.value) === value)
  }

  write(input: NativeInput, writeText: () => void) {
    const values = [this.value].flat()
    // A `<select>` that was given no value keeps its first option selected.
    if (input.localName === 'select' && this.value === '' && this.options.value === undefined) return
    if (isList(input)) for (const option of optionsOf(input)) option.selected = values.includes(option.value)
    else if (!isFocused(input) || !this.matchesText(input)) writeText()
  }

  take(input: NativeInput, event?: Event) {
    const value = this.holdsText ? this.read(input) : input.value
    const edit = typedEdit(String(this.value), input.value, event)
    if (!this.holdsText || !isSameValue(value, this.value))
      this.request(value, { reason: 'none', event }, edit && this.onValue(edit))
    triggerRef(this.edits)
    void this.restore()
  }

  amend(edit: TextEdit) {
    this.state.amend(this.onValue(edit))
  }

  /** Turns an edit of the text into an edit of the value, which may be a number. */
  private onValue(edit: TextEdit) {
    return (base: unknown) => {
      this.redoneText = edit(this.parse(this.redoneText) === base ? this.redoneText : base)
      return this.parse(this.redoneText)
    }
  }

  protected override reset(event: Event) {
    if (this.holdsText) super.reset(event)
  }

  override afterReset(event: Event) {
    triggerRef(this.edits)
    super.afterReset(event)
  }
}
