import { onScopeDispose, watchEffect } from 'vue'
import type { FieldControl } from '../../src/form/control.types.js'
import { formOf } from '../../src/form/formsByElement.js'
import type { FormModel } from '../useForm/FormModel.js'

/** Moves a field to the form that its control's `form` attribute names, wherever the field is rendered. */
export function followNamedForm(
  control: FieldControl,
  around: FormModel | undefined,
  moveTo: (form?: FormModel) => void,
) {
  // A form may have hundreds of fields, so only those with a `form` attribute get a watcher.
  if (!control.inputs[0]?.hasAttribute('form')) return
  watchEffect(
    () => {
      void control.formId
      const [input] = control.inputs
      moveTo(input?.hasAttribute('form') ? (formOf(input) as FormModel | undefined) : around)
    },
    { flush: 'post' },
  )
  onScopeDispose(() => moveTo(around))
}
