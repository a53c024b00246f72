import { onScopeDispose, watchEffect } from 'vue'
import type { FieldControl } from '../../src/form/control.types.js'
import type { Fields } from '../useForm/Fields.js'
import { formOf } from '../useForm/formsByElement.js'

/** A control that names a form by `form` takes its field to that form, wherever the field stands. */
export function followNamedForm(
  control: FieldControl,
  around: Fields | undefined,
  moveTo: (form?: Fields) => void,
) {
  // A form may have hundreds of fields, so those that name no form have no watcher.
  if (!control.inputs[0]?.hasAttribute('form')) return
  watchEffect(
    () => {
      void control.formId
      const [input] = control.inputs
      moveTo(input?.hasAttribute('form') ? formOf(input) : around)
    },
    { flush: 'post' },
  )
  onScopeDispose(() => moveTo(around))
}
