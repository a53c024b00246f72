import { FieldModel } from '../../composables/useField/FieldModel.js'
import { fieldRootProps } from '../../composables/useField/fieldProps.js'
import { FieldScope } from '../../composables/useField/FieldScope.js'
import type { FieldActions, FieldOptions } from '../../composables/useField/useField.types.js'
import { warnOfForeignControl } from '../../composables/useField/warnOfNoControl.js'
import { FORM } from '../../composables/useForm/FormModel.js'
import type { FieldState } from '../../src/form/control.types.js'
import { findAbove } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { Part } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { provideField } from './context.js'

export type FieldRootProps = FieldOptions

export interface FieldRootState extends FieldState {
  /** Whether the field is waiting for an asynchronous `validate` or schema. */
  validating: boolean
}

/**
 * Labels, describes and validates the control inside it. The template ref exposes `validate()`.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused data-validating
 */
export const FieldRoot = definePart<FieldRootProps, FieldRootState>({
  name: 'FieldRoot',
  tag: 'div',
  isContainer: true,
  props: {
    name: String,
    disabled: BOOLEAN,
    invalid: BOOLEAN,
    dirty: BOOLEAN,
    touched: BOOLEAN,
    validate: null,
    validationMode: null,
    validationDebounceTime: Number,
  },
  setup(props, { expose }) {
    const field = new FieldModel(props, findAbove(FORM))
    const scope = provideField(new FieldScope(field))
    if (process.env.NODE_ENV !== 'production') warnOfForeignControl(field)
    expose({ validate: () => field.validate() })
    return plainView(
      () => ({ ...scope.state, validating: field.isValidating }),
      (external) => fieldRootProps(scope, external),
    )
  },
}) as Part<FieldRootProps, FieldRootState, 'div', FieldActions>
