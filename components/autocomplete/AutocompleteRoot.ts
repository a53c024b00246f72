import { provide, type PublicProps } from 'vue'
import { AutocompleteModel } from '../../composables/useAutocomplete/AutocompleteModel.js'
import { autocompleteHiddenInputs } from '../../composables/useAutocomplete/useAutocomplete.js'
import type {
  AutocompleteEvents,
  AutocompleteFunctions,
  AutocompleteOptions,
} from '../../composables/useAutocomplete/useAutocomplete.types.js'
import type { LeafOf } from '../../composables/useCombobox/useCombobox.types.js'
import { useSearchBehaviours } from '../../composables/useCombobox/useSearch.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { SEARCH, searchDeclarations } from '../combobox/context.js'
import { definePickerRoot, pickerDeclarations } from '../picker/definePickerRoot.js'
import type { PickerInstance, PickerModelProps, PickerRootState } from '../picker/parts.types.js'
import { AUTOCOMPLETE } from './context.js'

export interface AutocompleteRootProps<Entry = unknown>
  extends
    AutocompleteOptions<Entry>,
    AutocompleteFunctions<LeafOf<Entry>>,
    AutocompleteEvents<LeafOf<Entry>>,
    PickerModelProps<string | number | null, string> {}

interface AutocompleteRootState<Entry> extends PickerRootState<string> {
  /** The items that match. A group has its own matching `items`. */
  items: readonly Entry[]
}

/** Holds an autocomplete's state, and renders no element. Its template ref has `close()` and `unmount()`. */
export const AutocompleteRoot = definePickerRoot<AutocompleteRootProps, AutocompleteModel>({
  name: 'AutocompleteRoot',
  props: {
    ...pickerDeclarations,
    ...searchDeclarations,
    mode: null,
    autoHighlight: { type: [Boolean, String], default: undefined },
    keepHighlight: BOOLEAN,
    submitOnItemClick: BOOLEAN,
  },
  emits: ['itemHighlighted'],
  create(props, emit, around) {
    const autocomplete = new AutocompleteModel(props, emit, around)
    useSearchBehaviours(autocomplete.search, '<AutocompleteRoot>')
    provide(AUTOCOMPLETE, autocomplete)
    provide(SEARCH, autocomplete.search)
    return autocomplete
  },
  hiddenInputs: autocompleteHiddenInputs,
  state: { items: ({ search }) => search.matches.items },
}) as new <Entry = unknown>(
  props: AutocompleteRootProps<Entry> & PublicProps,
) => PickerInstance<AutocompleteRootProps<Entry>, AutocompleteRootState<Entry>>
