import { computed, shallowRef } from 'vue'
import { restoreInput } from '../../src/form/restoreInput.js'
import { useFieldsetDisabled } from '../../src/form/useFieldsetDisabled.js'
import { useFormReset } from '../../src/form/useFormReset.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { during } from '../../src/reactivity/effects.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementRef, Props } from '../../src/types.js'
import type {
  SwitchOptions,
  UseSwitchInputSlotProps,
  UseSwitchParameters,
  UseSwitchReturnValue,
} from './useSwitch.types.js'

/** Makes an `<input>` an on and off switch that takes part in forms. */
export function useSwitch(parameters: UseSwitchParameters = {}): UseSwitchReturnValue {
  return createSwitch(readParameters<SwitchOptions>(parameters), emitTo(parameters), parameters.inputRef)
}

export function createSwitch(
  options: SwitchOptions,
  emit: Emit,
  inputRef?: ElementRef,
): UseSwitchReturnValue {
  const input = shallowRef<HTMLInputElement>()
  const state = new Controlled(options, 'checked', emit, !!options.defaultChecked)
  const checked = computed(() => !!state.value)
  const readOnly = computed(() => !!options.readOnly)
  const showsFocus = shallowRef(false)

  const isInDisabledFieldset = useFieldsetDisabled(() => input.value)
  const disabled = computed(() => !!options.disabled || isInDisabledFieldset.value)

  const initial = checked.value
  const getResetValue = () => options.defaultChecked ?? initial
  const restore = () => restoreInput(input.value, 'checked', () => checked.value)

  function request(value: boolean, reason: string, event?: Event) {
    if (value !== checked.value) state.request(value, { reason, event })
  }

  // It may have been flipped before hydration, by the user or by the browser's restoring the form.
  during(
    () => input.value,
    (element) => {
      if (element.checked === element.defaultChecked) return
      if (!readOnly.value) request(element.checked, 'input-change')
      restore()
    },
  )
  useFormReset({
    getForm: () => input.value?.form,
    // Vue keeps the `checked` attribute at the present value, which is what the browser would reset to.
    beforeReset: () => input.value && (input.value.defaultChecked = getResetValue()),
    afterReset(event) {
      if (!event.defaultPrevented) request(getResetValue(), 'form-reset', event)
      restore()
    },
  })

  /** `readonly` means nothing on a checkbox. */
  const createHandleClick = () => (event: Event) => readOnly.value && event.preventDefault()

  const createHandleChange = () => (event: Event) => {
    if (readOnly.value || disabled.value) return
    request((event.target as HTMLInputElement).checked, 'input-change', event)
  }

  const createHandleFocus = () => () => (showsFocus.value = !!input.value?.matches(':focus-visible'))

  const createHandleBlur = () => () => (showsFocus.value = false)

  function inputProps(external: Props) {
    const own = {
      ref: useForkRef(input),
      type: 'checkbox',
      role: 'switch',
      checked: checked.value,
      disabled: !!options.disabled,
      required: !!options.required,
      'aria-checked': checked.value,
      'aria-readonly': readOnly.value || undefined,
      onClick: createHandleClick(),
      onChange: createHandleChange(),
      onFocus: createHandleFocus(),
      // A key makes focus visible that a click gave.
      onKeyup: createHandleFocus(),
      onBlur: createHandleBlur(),
    }
    const props = mergeInto(own, external)
    // Outside the merge, as a vetoed change must be undone too.
    const onChange = props.onChange as (event: Event) => unknown
    return { ...props, onChange: (event: Event) => Promise.all([onChange(event), restore()]) }
  }
  const getInputProps = resolver<UseSwitchInputSlotProps>(inputProps, inputRef)

  return {
    checked,
    disabled,
    readOnly,
    focusVisible: computed(() => showsFocus.value && !disabled.value),
    getInputProps,
    inputRef: refOf(getInputProps),
  }
}
