import { provide, type PublicProps } from 'vue'
import { ComboboxModel } from '../../composables/useCombobox/ComboboxModel.js'
import type {
  ComboboxEvents,
  ComboboxOptions,
  LeafOf,
  SearchFunctions,
} from '../../composables/useCombobox/useCombobox.types.js'
import { useSearchBehaviours } from '../../composables/useCombobox/useSearch.js'
import type { Pickable, Picked } from '../../src/picker/picker.types.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { hiddenInputsProps } from '../../src/selection/hiddenInputs.js'
import type { ValueFunctions } from '../../src/selection/selection.types.js'
import { definePickerRoot, pickerDeclarations, valuesDeclarations } from '../picker/definePickerRoot.js'
import type { PickerInstance, PickerModelProps, PickerRootState } from '../picker/parts.types.js'
import { COMBOBOX, SEARCH, searchDeclarations } from './context.js'

export interface ComboboxRootProps<Entry = unknown, Multiple extends boolean = false, Value = LeafOf<Entry>>
  extends
    ComboboxOptions<Value, Multiple, Entry>,
    ValueFunctions<Value>,
    SearchFunctions<LeafOf<Entry>>,
    ComboboxEvents<Value, Multiple>,
    PickerModelProps<Pickable<Value, Multiple>, Picked<Value, Multiple, null>> {
  /** Called with the input's new text, for `v-model:input-value`. @vue-ignore */
  'onUpdate:inputValue'?: (inputValue: string) => void
}

interface ComboboxRootState<Entry, Value> extends PickerRootState<Value> {
  /** The items that match. A group has its own matching `items`. */
  items: readonly Entry[]
  /** The text in its input. */
  inputValue: string
}

/**
 * Holds a combobox's state, and renders only its hidden inputs. Its template ref has `close()`, `unmount()` and
 * `input`.
 */
export const ComboboxRoot = definePickerRoot<ComboboxRootProps, ComboboxModel>({
  name: 'ComboboxRoot',
  props: {
    ...pickerDeclarations,
    ...valuesDeclarations,
    ...searchDeclarations,
    inputValue: [String, Number],
    defaultInputValue: [String, Number],
    getRemovalText: Function,
    autoHighlight: BOOLEAN,
  },
  emits: ['inputValueChange', 'update:inputValue', 'itemHighlighted'],
  create(props, emit, around) {
    const combobox = new ComboboxModel(props, emit, around)
    useSearchBehaviours(combobox.search, '<ComboboxRoot>')
    provide(COMBOBOX, combobox)
    provide(SEARCH, combobox.search)
    return combobox
  },
  hiddenInputs: ({ control, picker }) => hiddenInputsProps(control, picker),
  state: { items: ({ search }) => search.matches.items, inputValue: ({ inputText }) => inputText },
}) as new <Entry = unknown, Multiple extends boolean = false, Value = LeafOf<Entry>>(
  props: ComboboxRootProps<Entry, Multiple, Value> & PublicProps,
) => PickerInstance<
  ComboboxRootProps<Entry, Multiple, Value>,
  ComboboxRootState<Entry, Picked<Value, Multiple, null>>
>
