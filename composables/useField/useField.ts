import { provideLocal } from '@vueuse/core'
import { computed } from 'vue'
import type { FieldState } from '../../src/form/control.types.js'
import { FIELD, useSurroundings, type FieldLinker } from '../../src/form/surroundings.js'
import { resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { findNearest, givenOwner, linkHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { isInComponent } from '../../src/vue/instance.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps } from '../../src/types.js'
import { FORM } from '../useForm/FormModel.js'
import { TextControl, type TextOptions } from '../useInput/TextControl.js'
import { inputProps } from '../useInput/useInput.js'
import type { InputValue } from '../useInput/useInput.types.js'
import { FieldModel } from './FieldModel.js'
import { descriptionProps, errorProps, fieldRootProps, labelProps } from './fieldProps.js'
import { FieldScope } from './FieldScope.js'
import type {
  FieldLabelOptions,
  FieldOptions,
  UseFieldParameters,
  UseFieldReturnValue,
} from './useField.types.js'

/**
 * Labels, describes and validates one control. That is either a native control bound with `getControlProps`, or a
 * Plinth control that is given this field or is rendered in a descendant component.
 */
export function useField<Value extends InputValue = string>(
  parameters: UseFieldParameters<Value> = {},
): UseFieldReturnValue {
  const { form: handle, ...rest } = parameters
  const form = givenOwner(handle, FORM, 'useField', 'form', 'useForm') ?? findNearest(FORM)
  const field = new FieldModel(readParameters<FieldOptions>(parameters as object, ['validate']), form)
  const scope = new FieldScope(field)
  const link: FieldLinker = (isMember) => scope.link(isMember)

  const around = useSurroundings(false, () => scope.link(false, field.labelling.id))
  const control = new TextControl(readParameters<TextOptions>(rest), emitTo(parameters), around)
  // Once `getControlProps` is used, other controls that the component renders do not belong to this field.
  let hasOwnControl = false
  const outer = findNearest(FIELD)
  if (isInComponent()) provideLocal(FIELD, (isMember) => (hasOwnControl ? outer : link)?.(isMember))

  const stateOf = <Key extends keyof FieldState>(key: Key) => computed(() => field.state[key])
  const result = {
    disabled: stateOf('disabled'),
    touched: stateOf('touched'),
    dirty: stateOf('dirty'),
    valid: stateOf('valid'),
    filled: stateOf('filled'),
    focused: stateOf('focused'),
    validating: computed(() => field.isValidating),
    validity: computed(() => field.validity),
    errors: computed(() => field.errors),
    error: computed(() => field.errors[0] ?? ''),
    validate: () => field.validate(),
    ...rootSlot(parameters, (external) => fieldRootProps(scope, external)),
    getControlProps: resolver((external) => {
      hasOwnControl = true
      return inputProps(control, external)
    }),
    getLabelProps: resolverWith<FieldLabelOptions, ElementSlotProps>(['nativeLabel'], (options, external) =>
      labelProps(scope, options.nativeLabel ?? true, external),
    ),
    getDescriptionProps: resolver((external) => descriptionProps(scope, external)),
    getErrorProps: resolver((external) => errorProps(scope, external)),
  }
  return linkHandle(result, FIELD, link)
}
