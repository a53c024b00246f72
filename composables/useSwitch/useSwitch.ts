import { nextTick, shallowRef, toRef, toValue } from 'vue'
import { mergeInto } from '../../src/props/mergeProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { onFormReset, useFieldsetDisabled } from './formControl.js'
import type { UseSwitchInputSlotProps, UseSwitchParameters, UseSwitchReturnValue } from './useSwitch.types.js'

export function createSwitch(parameters: UseSwitchParameters, emit: Emit): UseSwitchReturnValue {
  const input = shallowRef<HTMLInputElement>()
  const state = new Controlled(parameters, 'checked', emit, !!toValue(parameters.defaultChecked))
  const checked = toRef(() => !!state.value)
  const initial = checked.value
  const resetValue = () => toValue(parameters.defaultChecked) ?? initial

  const isInDisabledFieldset = useFieldsetDisabled(input)
  const disabled = toRef(() => !!toValue(parameters.disabled) || isInDisabledFieldset.value)
  const readOnly = toRef(() => !!toValue(parameters.readOnly))
  const showsFocus = shallowRef(false)
  const readFocus = () => (showsFocus.value = !!input.value?.matches(':focus-visible'))

  const request = (value: boolean, reason: string, event: Event) =>
    value !== checked.value && state.request(value, reason, event)

  /** The browser flips the input before it asks. If that is refused or vetoed, no render would flip it back. */
  async function restoreInput() {
    await nextTick()
    if (input.value) input.value.checked = checked.value
  }

  onFormReset(
    input,
    // Vue keeps the `checked` attribute at the present value, which is what the browser would reset to.
    (element) => (element.defaultChecked = resetValue()),
    (event) => {
      if (!event.defaultPrevented) request(resetValue(), 'form-reset', event)
      restoreInput()
    },
  )

  const getInputProps = resolver<UseSwitchInputSlotProps>((external) => {
    const own = {
      ref: useForkRef(input),
      type: 'checkbox',
      role: 'switch',
      checked: checked.value,
      disabled: !!toValue(parameters.disabled),
      required: !!toValue(parameters.required),
      'aria-checked': checked.value,
      'aria-readonly': readOnly.value || undefined,
      // `readonly` means nothing on a checkbox.
      onClick: (event: Event) => readOnly.value && event.preventDefault(),
      onChange: (event: Event) =>
        readOnly.value ||
        disabled.value ||
        request((event.target as HTMLInputElement).checked, 'input-change', event),
      onFocus: readFocus,
      onKeyup: readFocus,
      onBlur: () => (showsFocus.value = false),
    }
    const props = mergeInto(own, external)
    const onChange = props.onChange as (event: Event) => unknown
    return { ...props, onChange: (event: Event) => Promise.all([onChange(event), restoreInput()]) }
  }, parameters.inputRef)

  return {
    checked,
    disabled,
    readOnly,
    focusVisible: toRef(() => showsFocus.value && !disabled.value),
    getInputProps,
    inputRef: refOf(getInputProps),
  }
}

/** Makes an `<input>` an on and off switch that takes part in forms. */
export function useSwitch(parameters: UseSwitchParameters = {}): UseSwitchReturnValue {
  return createSwitch(parameters, emitTo(parameters))
}
