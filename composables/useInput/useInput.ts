import { computed } from 'vue'
import type { NativeInput } from '../../src/form/control.types.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { textInputProps } from '../../src/form/textInput.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { holdsNoText } from './nativeValue.js'
import { TextControl, type TextOptions } from './TextControl.js'
import type { InputValue, UseInputParameters, UseInputReturnValue } from './useInput.types.js'

/** Binds a native `<input>`, `<textarea>` or `<select>` to a value and to its field. */
export function useInput<Value extends InputValue = string>(
  parameters: UseInputParameters<Value> = {},
): UseInputReturnValue<Value> {
  const options = readParameters<TextOptions>(parameters)
  const control = new TextControl(options, emitTo(parameters), surroundingsOf(parameters, 'useInput'))

  return {
    value: computed(() => control.value as NonNullable<Value>),
    disabled: computed(() => control.disabled),
    ...rootSlot(parameters, (external) => inputProps(control, external)),
  }
}

const createHandleChange = (control: TextControl) => (event: Event) =>
  control.take(event.target as NativeInput, event)

/** While the user types, the text may keep spaces or `1.0`. On blur it is replaced by the trimmed or parsed value. */
const createHandleBlur = (control: TextControl) => () =>
  (control.options.trim || control.options.number) && void control.restore()

function textProps(control: TextControl) {
  return textInputProps(control, {
    toText: (value) => String(value),
    onText: (input, event) => (event && control.options.lazy) || control.take(input, event),
    write: (input, writeText) => control.write(input, writeText),
    typedText: control,
  })
}

/** A checkbox, a radio or a file input keeps its own state, which the browser resets. */
function nonTextProps(control: TextControl, type: unknown) {
  const { value, defaultValue } = control.options
  const own = control.inputProps({ show() {}, setDefault() {}, adopt() {} })
  return mergeInto(own, { value: type === 'file' ? undefined : (value ?? defaultValue) })
}

export function inputProps(control: TextControl, external: Props) {
  const isText = !holdsNoText(external.type)
  const own = mergeInto(isText ? textProps(control) : nonTextProps(control, external.type), {
    ref: control.rootRef,
    ...control.attributes,
    onChange: createHandleChange(control),
    onBlur: createHandleBlur(control),
  })
  mergeInto(own, control.labelTargetProps(external.id as string | undefined))
  const props = mergeInto(own, external)
  props.name = control.name ?? props.name
  return control.describe(props)
}
