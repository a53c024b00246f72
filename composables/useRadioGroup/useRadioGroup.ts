import { computed } from 'vue'
import { moveFor } from '../../src/navigation/arrowKeys.js'
import { directionOf } from '../../src/dom/elements.js'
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

/** As among native radios, all four arrows move and check, and no other key does. */
const createHandleKeydown = (group: Radios) => (event: KeyboardEvent) => {
  if (!event.key?.startsWith('Arrow')) return
  const dir = directionOf(event.currentTarget as Element)
  const move = moveFor(event, 'vertical', dir) ?? moveFor(event, 'horizontal', dir)
  group.roving.navigate(event, move, true)?.press(event)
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
