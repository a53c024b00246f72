import { computed } from 'vue'
import { checkGroupProps, checkGroupResolvers } from '../../src/form/checkGroup.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { rootSlot } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { createRadio, Radios, RADIOS } from './Radios.js'
import type {
  RadioGroupOptions,
  UseRadioGroupParameters,
  UseRadioGroupReturnValue,
} from './useRadioGroup.types.js'

/** Radios of which one is checked, with one tab stop. */
export function useRadioGroup<Value = unknown>(
  parameters: UseRadioGroupParameters<Value> = {},
): UseRadioGroupReturnValue<Value> {
  const options = readParameters<RadioGroupOptions<unknown>>(parameters)
  const group = new Radios(options, emitTo(parameters), surroundingsOf(parameters, 'useRadioGroup'))
  const [getRadioProps, getHiddenInputProps] = checkGroupResolvers(group, createRadio)

  const result = {
    value: computed(() => group.value as Value | null),
    disabled: computed(() => group.disabled),
    ...rootSlot(parameters, (external) => radioGroupProps(group, external)),
    getRadioProps,
    getHiddenInputProps,
  }
  return asHandle(result, RADIOS, group)
}

/** As among native radios, all four arrow keys move focus and check the radio. Home and End do nothing. */
const createHandleKeydown = (group: Radios) => (event: KeyboardEvent) => {
  if (event.key?.startsWith('Arrow')) group.roving.navigate(event, { orientation: 'both' })?.press(event)
}

export function radioGroupProps(group: Radios, external: Props) {
  const own = {
    role: 'radiogroup',
    'aria-disabled': group.disabled || undefined,
    'aria-readonly': group.readOnly || undefined,
    'aria-required': group.required || undefined,
    onKeydown: createHandleKeydown(group),
  }
  return checkGroupProps(group, own, external)
}
