import { descriptionProps } from '../../composables/useField/fieldProps.js'
import type { FieldState } from '../../src/form/control.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { fieldOf } from './context.js'

export type FieldDescriptionProps = NoProps

/**
 * Text that describes a field's control, or an item's.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FieldDescription = definePart<FieldDescriptionProps, FieldState, 'p'>({
  name: 'FieldDescription',
  tag: 'p',
  props: {},
  setup() {
    const scope = fieldOf()
    const id = scope.labelling.descriptions.claim()
    return plainView(
      () => scope.state,
      (external) => descriptionProps(scope, external, id),
    )
  },
})
