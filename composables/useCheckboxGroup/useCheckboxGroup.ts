import { computed } from 'vue'
import { checkGroupResolvers, checkGroupProps } from '../../src/form/checkGroup.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { rootSlot } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { CHECKBOX_GROUP } from '../useCheckbox/context.js'
import { createCheckbox } from '../useCheckbox/useCheckbox.js'
import { Checkboxes } from './Checkboxes.js'
import type {
  CheckboxGroupOptions,
  UseCheckboxGroupParameters,
  UseCheckboxGroupReturnValue,
} from './useCheckboxGroup.types.js'

/** A group of checkboxes. Its value is an array with the values of the checked ones. */
export function useCheckboxGroup<Value = unknown>(
  parameters: UseCheckboxGroupParameters<Value> = {},
): UseCheckboxGroupReturnValue<Value> {
  const options = readParameters<CheckboxGroupOptions<unknown>>(parameters)
  const group = new Checkboxes(options, emitTo(parameters), surroundingsOf(parameters, 'useCheckboxGroup'))
  const [getCheckboxProps, getHiddenInputProps] = checkGroupResolvers(group, createCheckbox)

  const result = {
    value: computed(() => group.value as readonly Value[]),
    disabled: computed(() => group.disabled),
    ...rootSlot(parameters, (external) => checkboxGroupProps(group, external)),
    getCheckboxProps,
    getHiddenInputProps,
  }
  return asHandle(result, CHECKBOX_GROUP, group)
}

export const checkboxGroupProps = (group: Checkboxes, external: Props) =>
  checkGroupProps(group, { role: 'group' }, external)
