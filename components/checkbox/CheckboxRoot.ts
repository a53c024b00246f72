import { provide } from 'vue'
import { CHECKBOX_GROUP } from '../../composables/useCheckbox/context.js'
import { createCheckbox } from '../../composables/useCheckbox/useCheckbox.js'
import type { CheckboxEvents, CheckboxOptions } from '../../composables/useCheckbox/useCheckbox.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { findAbove } from '../../src/reactivity/context.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { checkableView } from '../form/checkableView.js'
import { checkableDeclarations, CHECKED_EVENTS } from '../form/declarations.js'
import { emitToModel } from '../form/emitToModel.js'
import type { CheckableModelProps, HasInput } from '../form/parts.types.js'
import { CHECKBOX, stateOf, type CheckboxState } from './context.js'

export interface CheckboxRootProps<Model = boolean>
  extends CheckboxOptions, CheckableModelProps<Model>, CheckboxEvents {}

/**
 * A checkbox, with a hidden input beside it. The template ref exposes the hidden input as `input`.
 * @attributes data-checked data-unchecked data-indeterminate data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const CheckboxRoot = definePart<CheckboxRootProps, CheckboxState, 'span'>({
  name: 'CheckboxRoot',
  tag: 'span',
  props: { ...checkableDeclarations, indeterminate: BOOLEAN, parent: BOOLEAN },
  emits: CHECKED_EVENTS,
  setup(props, context) {
    const group = findAbove(CHECKBOX_GROUP)
    const checkbox = createCheckbox(props, emitToModel(props, context.emit), useSurroundings(!!group), group)
    provide(CHECKBOX, checkbox)
    return checkableView(checkbox, context, () => stateOf(checkbox))
  },
}) as unknown as new <Model = boolean, As extends AnyTag = 'span'>(
  props: GenericProps<CheckboxRootProps<Model>, CheckboxState, As>,
) => GenericInstance<CheckboxRootProps<Model>, CheckboxState, As> & HasInput
