import { labelProps } from '../../composables/useField/fieldProps.js'
import type { FieldLabelOptions } from '../../composables/useField/useField.types.js'
import type { FieldState } from '../../src/form/control.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { fieldOf } from './context.js'

export type FieldLabelProps = FieldLabelOptions

/**
 * The label of a field's control, or of an item's.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FieldLabel = definePart<FieldLabelProps, FieldState, 'label'>({
  name: 'FieldLabel',
  tag: 'label',
  props: { nativeLabel: BOOLEAN },
  setup(props) {
    const scope = fieldOf()
    const id = scope.labelling.labels.claim()
    return plainView(
      () => scope.state,
      (external, tag = 'label') => labelProps(scope, props.nativeLabel ?? tag === 'label', external, id),
    )
  },
})
