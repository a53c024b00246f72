import { provide } from 'vue'
import type { CheckboxEvents } from '../../composables/useCheckbox/useCheckbox.types.js'
import type { SwitchControlOptions } from '../../composables/useSwitch/useSwitch.types.js'
import { Checkable } from '../../src/form/Checkable.js'
import type { CheckableState } from '../../src/form/checked.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { checkableView } from '../form/checkableView.js'
import { checkableDeclarations, CHECKED_EVENTS } from '../form/declarations.js'
import { emitToModel } from '../form/emitToModel.js'
import type { CheckableModelProps, HasInput } from '../form/parts.types.js'
import { SWITCH } from './context.js'

export interface SwitchRootProps<Model = boolean>
  extends SwitchControlOptions, CheckableModelProps<Model>, CheckboxEvents {}

/**
 * An on and off switch, with a hidden input beside it. The template ref exposes the hidden input as `input`.
 * @attributes data-checked data-unchecked data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const SwitchRoot = definePart<SwitchRootProps, CheckableState, 'span'>({
  name: 'SwitchRoot',
  tag: 'span',
  props: checkableDeclarations,
  emits: CHECKED_EVENTS,
  setup(props, context) {
    const control = new Checkable('switch', props, emitToModel(props, context.emit), useSurroundings())
    provide(SWITCH, control)
    return checkableView(control, context, () => control.checkableState)
  },
}) as unknown as new <Model = boolean, As extends AnyTag = 'span'>(
  props: GenericProps<SwitchRootProps<Model>, CheckableState, As>,
) => GenericInstance<SwitchRootProps<Model>, CheckableState, As> & HasInput
