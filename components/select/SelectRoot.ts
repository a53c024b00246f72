import { provide, type PublicProps } from 'vue'
import { SelectModel } from '../../composables/useSelect/SelectModel.js'
import { useSelectBehaviours } from '../../composables/useSelect/useSelect.js'
import type { SelectEvents, SelectOptions } from '../../composables/useSelect/useSelect.types.js'
import type { Pickable, Picked } from '../../src/picker/picker.types.js'
import { hiddenInputsProps } from '../../src/selection/hiddenInputs.js'
import type { ValueFunctions } from '../../src/selection/selection.types.js'
import { definePickerRoot, pickerDeclarations, valuesDeclarations } from '../picker/definePickerRoot.js'
import type { PickerInstance, PickerModelProps, PickerRootState } from '../picker/parts.types.js'
import { SELECT } from './context.js'

export interface SelectRootProps<Value = unknown, Multiple extends boolean = false>
  extends
    SelectOptions<Value, Multiple>,
    ValueFunctions<Value>,
    SelectEvents<Value, Multiple>,
    PickerModelProps<Pickable<Value, Multiple>, Picked<Value, Multiple>> {}

/**
 * Holds a select's state, and renders only its hidden inputs. Its template ref has `close()`, `unmount()` and `input`.
 */
export const SelectRoot = definePickerRoot<SelectRootProps, SelectModel>({
  name: 'SelectRoot',
  props: { ...pickerDeclarations, ...valuesDeclarations },
  create(props, emit, around) {
    const select = new SelectModel(props, emit, around)
    useSelectBehaviours(select)
    provide(SELECT, select)
    return select
  },
  hiddenInputs: ({ control, picker }) => hiddenInputsProps(control, picker),
}) as new <Value = unknown, Multiple extends boolean = false>(
  props: SelectRootProps<Value, Multiple> & PublicProps,
) => PickerInstance<SelectRootProps<Value, Multiple>, PickerRootState<Picked<Value, Multiple, null>>>
