import { computed, h } from 'vue'
import { errorProps } from '../../composables/useField/fieldProps.js'
import type { FieldValidityState } from '../../composables/useField/useField.types.js'
import type { FieldState } from '../../src/form/control.types.js'
import { definePart } from '../../src/render/definePart.js'
import { presenceView, type TransitionState } from '../../src/render/presenceView.js'
import { fieldOf } from './context.js'

export interface FieldErrorProps {
  /**
   * Shows the part only for this kind of error. With `true` the part always shows, so that another validation library
   * can control it.
   */
  match?: boolean | keyof FieldValidityState
}

interface FieldErrorState extends FieldState, TransitionState {
  /** The field's error messages. They are kept during the exit animation. */
  errors: readonly string[]
}

const listOf = (errors: readonly string[]) =>
  h(
    'ul',
    errors.map((error) => h('li', error)),
  )

/**
 * An error message that is shown while the field is invalid. It renders its slot, or else the field's message, or a
 * list if there are several.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused data-starting-style data-ending-style
 */
export const FieldError = definePart<FieldErrorProps, FieldErrorState>({
  name: 'FieldError',
  tag: 'div',
  props: { match: { type: [Boolean, String], default: undefined } as never },
  setup(props) {
    const scope = fieldOf()
    const { field } = scope
    const id = field.errorIds.claim()
    let errors: readonly string[] = []

    const isShown = computed(() => {
      const { match } = props
      return match === true || (!field.disabled && (match ? !!field.validity[match] : field.isInvalid))
    })
    const getErrors = () => (isShown.value ? (errors = field.errors) : errors)
    const message = () => (getErrors().length > 1 ? listOf(errors) : (errors[0] ?? ''))

    const view = presenceView({
      isShown: () => isShown.value,
      getState: () => ({ ...scope.state, errors: getErrors() }),
      props: (external) => errorProps(scope, external, id),
    })
    return Object.assign(view, { fallback: message })
  },
})
