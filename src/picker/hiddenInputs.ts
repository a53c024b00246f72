import { foldText } from '../text/foldText.js'
import { toElement } from '../dom/toElement.js'
import { writeStyle } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import { toFormValue } from '../form/formValue.js'
import { INVISIBLE, invisibleInputProps } from '../form/hiddenInput.js'
import { textInputProps, type TextInputOptions } from '../form/textInput.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props, RefTarget } from '../types.js'
import { sentValueOf } from './itemText.js'
import type { Picker } from './Picker.js'

const formTextOf = ({ options, name }: Picker, value: unknown) =>
  toFormValue(sentValueOf(value, options), name)

/** Chooses the item that the browser has named, by its value or else by its label. */
async function autofill(picker: Picker, { value: text }: NativeInput, event?: Event) {
  if (picker.isFiring || picker.options.multiple || text === formTextOf(picker, picker.value)) return
  const options = picker.isEditable ? (await picker.readOptions()).filter(({ disabled }) => !disabled) : []
  const isNamed = (name = '') => foldText(name).trim() === foldText(text).trim()
  const match =
    options.find(({ value }) => formTextOf(picker, value) === text) ??
    options.find(({ value }) => isNamed(formTextOf(picker, value))) ??
    options.find(({ value, label }) => isNamed(label) || isNamed(picker.labelOf(value)))
  if (match) picker.choose(match.value, { reason: 'none', event })
  void picker.restore()
}

/** Browsers fill only what has a box, so an input that asks to be filled has one. */
const expose: FunctionRef = (target) => {
  const input = toElement(target)
  if (!input) return
  input.hidden = false
  writeStyle(input, INVISIBLE)
}

/** The input that forms know a picker by. It fires the picker's native events too. */
export const ownInputProps = (picker: Picker, text: TextInputOptions<unknown>, own: Props) =>
  invisibleInputProps(
    picker,
    mergeInto(textInputProps(picker, text), {
      key: 'input',
      ref: (target: RefTarget) => (picker.hiddenInput = toElement(target) as NativeInput | undefined),
      required: picker.required,
      readonly: picker.readOnly,
      ...own,
    }),
  )

/** The first is checked, reset and filled by the browser. Under `multiple` it is not sent, and one for each value is. */
export function hiddenInputsProps(picker: Picker): Props[] {
  const { name, disabled } = picker
  const { multiple, autoComplete, form } = picker.options
  const toText = (value: unknown) =>
    multiple ? String((value as unknown[]).length || '') : formTextOf(picker, value)
  const first = ownInputProps(
    picker,
    { toText, onText: (input, event) => void autofill(picker, input, event) },
    {
      name: multiple ? undefined : name,
      autocomplete: autoComplete,
      // A password manager may fire only this.
      onChange: (event: Event) => autofill(picker, event.target as NativeInput, event),
    },
  )
  if (autoComplete) mergeInto(first, { ref: expose })
  const each = (value: unknown) => ({
    type: 'hidden',
    // Firefox would restore its value after Back.
    autocomplete: 'off',
    name,
    form,
    disabled,
    value: formTextOf(picker, value),
  })
  return [first, ...(multiple && name ? picker.chosen.map(each) : [])]
}
