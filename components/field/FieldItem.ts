import { fieldProps } from '../../composables/useField/fieldProps.js'
import { FieldScope } from '../../composables/useField/FieldScope.js'
import { Labelling } from '../../composables/useField/Labelling.js'
import type { FieldState } from '../../src/form/control.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { fieldOf, provideField } from './context.js'

export interface FieldItemProps {
  /**
   * Disables the control inside it.
   * @default false
   */
  disabled?: boolean
}

/**
 * One checkbox or radio of a field's group, with a label and a description of its own.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const FieldItem = definePart<FieldItemProps, FieldState>({
  name: 'FieldItem',
  tag: 'div',
  props: { disabled: BOOLEAN },
  setup(props) {
    const item = { labelling: new Labelling(), isDisabled: () => props.disabled }
    const scope = provideField(new FieldScope(fieldOf().field, item))
    return plainView(
      () => scope.state,
      (external) => fieldProps(scope, external),
    )
  },
})
