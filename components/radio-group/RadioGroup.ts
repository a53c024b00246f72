import { provide } from 'vue'
import { Radios, RADIOS } from '../../composables/useRadioGroup/Radios.js'
import { radioGroupProps } from '../../composables/useRadioGroup/useRadioGroup.js'
import type {
  RadioGroupEvents,
  RadioGroupOptions,
} from '../../composables/useRadioGroup/useRadioGroup.types.js'
import type { EditableState } from '../../src/form/control.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { exposeInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'

export interface RadioGroupProps<Value = unknown>
  extends RadioGroupOptions<Value>, ValueModelProps<Value>, RadioGroupEvents<Value> {}

/**
 * A group of radios with one tab stop, in which one radio can be checked. The template ref exposes the checked radio's
 * hidden input as `input`.
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const RadioGroup = definePart<RadioGroupProps, EditableState>({
  name: 'RadioGroup',
  tag: 'div',
  isContainer: true,
  props: { ...editableDeclarations, ...valueDeclarations },
  emits: VALUE_EVENTS,
  setup(props, context) {
    const group = new Radios(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    provide(RADIOS, group)
    exposeInput(context, () => group.input)
    return plainView(
      () => group.editableState,
      (external) => radioGroupProps(group, external),
    )
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<RadioGroupProps<Value>, EditableState, As>,
) => GenericInstance<RadioGroupProps<Value>, EditableState, As> & HasInput
