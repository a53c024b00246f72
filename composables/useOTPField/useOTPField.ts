import { computed } from 'vue'
import { compositeProps } from '../../src/form/compositeProps.js'
import { hiddenInputProps } from '../../src/form/hiddenInput.js'
import { hiddenInputApi } from '../../src/form/hiddenInputApi.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { textInputProps } from '../../src/form/textInput.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolverWith, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps, Props } from '../../src/types.js'
import { CodeControl } from './CodeControl.js'
import { slotProps } from './slotProps.js'
import type { OTPFieldOptions, UseOTPFieldParameters, UseOTPFieldReturnValue } from './useOTPField.types.js'

/** A one-time code, with an input for each character and one tab stop. */
export function useOTPField(parameters: UseOTPFieldParameters): UseOTPFieldReturnValue {
  const options = readParameters<OTPFieldOptions>(parameters as never, ['normalizeValue'])
  const control = new CodeControl(options, emitTo(parameters), surroundingsOf(parameters, 'useOTPField'))

  return {
    value: computed(() => control.value),
    complete: computed(() => control.complete),
    disabled: computed(() => control.disabled),
    ...rootSlot(parameters, (external) => codeProps(control, external)),
    ...hiddenInputApi(parameters, () => codeHiddenProps(control)),
    getInputProps: resolverWith<{ index: number }, ElementSlotProps>(['index'], ({ index = 0 }, external) =>
      slotProps(control, index, external),
    ),
  }
}

export const codeProps = (control: CodeControl, external: Props) =>
  control.label(compositeProps(control, { role: 'group' }, external))

/** Props for the hidden input, which submits the whole code. */
export function codeHiddenProps(control: CodeControl) {
  const text = textInputProps(control, {
    toText: (value) => value,
    onText({ value }, event) {
      // A password manager may find this input by its name, and fill it.
      if (event) void control.enter(0, value, { reason: 'input-change', event })
      else control.set(control.accept(value), { reason: 'input-change' })
    },
  })
  const own = mergeInto(text, {
    type: 'text',
    ...(!control.isSentByFirstSlot && control.senderProps),
    autocomplete: control.options.autoComplete ?? 'one-time-code',
    readonly: control.readOnly,
  })
  return hiddenInputProps(control, own)
}
