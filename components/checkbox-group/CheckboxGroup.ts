import { provide } from 'vue'
import { CHECKBOX_GROUP } from '../../composables/useCheckbox/context.js'
import { Checkboxes } from '../../composables/useCheckboxGroup/Checkboxes.js'
import { checkboxGroupProps } from '../../composables/useCheckboxGroup/useCheckboxGroup.js'
import type {
  CheckboxGroupEvents,
  CheckboxGroupOptions,
} from '../../composables/useCheckboxGroup/useCheckboxGroup.types.js'
import type { FieldState } from '../../src/form/control.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { controlDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'

export interface CheckboxGroupProps<Value = unknown>
  extends
    CheckboxGroupOptions<Value>,
    ValueModelProps<readonly Value[] | null, Value[]>,
    CheckboxGroupEvents<Value> {}

/**
 * A group of checkboxes. Its value is the list of the checked checkboxes' values.
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const CheckboxGroup = definePart<CheckboxGroupProps, FieldState>({
  name: 'CheckboxGroup',
  tag: 'div',
  isContainer: true,
  props: { ...controlDeclarations, ...valueDeclarations, allValues: null },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const group = new Checkboxes(...withPlainModel(props, emit, 'value'), useSurroundings())
    provide(CHECKBOX_GROUP, group)
    return plainView(
      () => group.fieldState,
      (external) => checkboxGroupProps(group, external),
    )
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<CheckboxGroupProps<Value>, FieldState, As>,
) => GenericInstance<CheckboxGroupProps<Value>, FieldState, As>
