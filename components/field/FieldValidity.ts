import type { FieldModel } from '../../composables/useField/FieldModel.js'
import type { FieldValidityState } from '../../composables/useField/useField.types.js'
import { Presence } from '../../src/presence/Presence.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { defineProvider } from '../../src/render/defineProvider.js'
import type { NoProps } from '../../src/render/part.types.js'
import type { TransitionState } from '../../src/render/presenceView.js'
import { fieldOf } from './context.js'

export type FieldValidityProps = NoProps

interface ValidityData extends TransitionState {
  /** The result of the last validation. */
  validity: FieldValidityState
  /** The field's error messages. */
  errors: readonly string[]
  /** The first error message, or an empty string. */
  error: string
  /** The value of the field's control. */
  value: unknown
  /** The value that a form reset would restore. */
  initialValue: unknown
}

const DATA = {
  validity: (field: FieldModel) => field.validity,
  errors: (field: FieldModel) => field.errors,
  error: (field: FieldModel) => field.errors[0] ?? '',
  value: (field: FieldModel) => field.controls[0]?.fieldValue,
  initialValue: (field: FieldModel) => field.controls[0]?.initialValue,
}

/** Passes the field's validation state to its slot. It renders no element. */
export const FieldValidity = defineProvider<FieldValidityProps, ValidityData>({
  name: 'FieldValidity',
  props: {},
  setup() {
    const { field } = fieldOf()
    const presence = new Presence({
      animated: true,
      get open() {
        return field.isInvalid
      },
      get elements() {
        return field.controls.flatMap(({ element }) => element ?? [])
      },
    })
    presence.follow()
    return lazyState(field, { ...DATA, transitionStatus: () => presence.status })
  },
})
