import type { Option } from '../collection/options.js'
import { toElement } from '../dom/toElement.js'
import { writeStyle } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import type { FormControl } from '../form/FormControl.js'
import { toFormValue } from '../form/formValue.js'
import { INVISIBLE, invisibleInputProps } from '../form/hiddenInput.js'
import { sendUntilRender, sentValuesProps } from '../form/sentValues.js'
import { textInputProps, type TextInputOptions } from '../form/textInput.js'
import { mergeInto } from '../props/mergeProps.js'
import { foldText } from '../text/foldText.js'
import type { FunctionRef, Props, RefTarget } from '../types.js'
import type { HiddenInput } from './HiddenInput.js'
import type { SelectionControl } from './SelectionControl.js'
import { sentValueOf } from './valueText.js'

/** Where autofill finds the options. They may have to be rendered first. */
export interface OptionSource {
  readOptions(): Promise<Option[]>
}

const formTextOf = ({ options, name }: SelectionControl, value: unknown) =>
  toFormValue(sentValueOf(value, options), name)

/** Selects the option whose value, or else whose label, the browser has filled in. */
async function autofill(control: SelectionControl, source: OptionSource, input: NativeInput, event?: Event) {
  const text = input.value
  const isIgnored = control.hiddenInput.isDispatching || control.options.multiple
  if (isIgnored || text === formTextOf(control, control.value)) return
  const options = control.isEditable ? (await source.readOptions()).filter(({ disabled }) => !disabled) : []
  const isNamed = (name = '') => foldText(name).trim() === foldText(text).trim()
  const match =
    options.find(({ value }) => formTextOf(control, value) === text) ??
    options.find(({ value }) => isNamed(formTextOf(control, value))) ??
    options.find(({ value, label }) => isNamed(label) || isNamed(control.labelOf(value)))
  if (match) control.choose(match.value, { reason: 'none', event })
  void control.restore()
}

/** Browsers autofill only inputs that have a box, so an input with `autocomplete` gets an invisible one. */
const exposeToAutofill: FunctionRef = (target) => {
  const input = toElement(target)
  if (!input) return
  input.hidden = false
  writeStyle(input, INVISIBLE)
}

/** The props of a control's `HiddenInput`. */
export const mainInputProps = <Value>(
  control: FormControl<Value> & { readonly hiddenInput: HiddenInput },
  text: TextInputOptions<Value>,
  own: Props,
) =>
  invisibleInputProps(
    control,
    mergeInto(textInputProps(control, text), {
      key: 'input',
      ref: (target: RefTarget) =>
        (control.hiddenInput.element = toElement(target) as NativeInput | undefined),
      required: control.required,
      readonly: control.readOnly,
      ...own,
    }),
  )

/**
 * The props of a selection's hidden inputs. The browser validates, resets and autofills the first. With `multiple`,
 * that input has no name, and one more input for each value is submitted.
 */
export function hiddenInputsProps(control: SelectionControl, source: OptionSource): Props[] {
  const { name } = control
  const { multiple, autoComplete } = control.options
  const toText = (value: unknown) =>
    multiple ? String((value as unknown[]).length || '') : formTextOf(control, value)
  const textsOf = (values: unknown) => (values as unknown[]).map((value) => formTextOf(control, value))
  const first = mainInputProps(
    control,
    {
      toText,
      onText: (input, event) => void autofill(control, source, input, event),
      onReset: (input, value) => multiple && sendUntilRender(control, input, textsOf(value)),
    },
    {
      name: multiple ? undefined : name,
      autocomplete: autoComplete,
      // A password manager may fire `change` without `input`.
      onChange: (event: Event) => autofill(control, source, event.target as NativeInput, event),
    },
  )
  if (autoComplete) mergeInto(first, { ref: exposeToAutofill })
  return [first, ...(multiple && name ? sentValuesProps(control, textsOf(control.value)) : [])]
}
