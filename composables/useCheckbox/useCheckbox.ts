import { computed } from 'vue'
import { Checkable, type CheckGroup } from '../../src/form/Checkable.js'
import { checkableApi, uncheckedInputApi } from '../../src/form/checkableApi.js'
import { markProps } from '../../src/form/checkableProps.js'
import { surroundingsOf, type Surroundings } from '../../src/form/surroundings.js'
import { resolver } from '../../src/props/resolver.js'
import { findAbove, givenOwner } from '../../src/reactivity/context.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { warn } from '../../src/warn.js'
import { CHECKBOX_GROUP } from './context.js'
import type { CheckboxOptions, UseCheckboxParameters, UseCheckboxReturnValue } from './useCheckbox.types.js'

/** Makes any element a checkbox that takes part in forms. */
export function useCheckbox(parameters: UseCheckboxParameters = {}): UseCheckboxReturnValue {
  const options = readParameters<CheckboxOptions>(parameters)
  const group =
    givenOwner(parameters.group, CHECKBOX_GROUP, 'useCheckbox', 'group', 'useCheckboxGroup') ??
    findAbove(CHECKBOX_GROUP)
  const around = surroundingsOf(parameters, 'useCheckbox', !!group)
  const checkbox = createCheckbox(options, emitTo(parameters), around, group)

  return {
    ...checkableApi(checkbox, parameters),
    ...uncheckedInputApi(checkbox),
    indeterminate: computed(() => checkbox.indeterminate),
    getIndicatorProps: resolver<object>((external) => markProps(checkbox, external)),
  }
}

export function createCheckbox(
  options: CheckboxOptions,
  emit: Emit,
  around: Surroundings,
  group?: CheckGroup,
) {
  if (process.env.NODE_ENV !== 'production') {
    if (options.parent && !group) warn('A `parent` checkbox controls nothing outside a <CheckboxGroup>.')
    if (group && !options.parent && options.value === undefined && options.name === undefined)
      warn('A checkbox in a <CheckboxGroup> needs a `value`, which the group knows it by.')
  }
  return new Checkable('checkbox', options, emit, around, group)
}
