import { computed } from 'vue'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { ownInputProps } from '../../src/picker/hiddenInputs.js'
import { readPickerParameters } from '../../src/picker/pickerApi.js'
import { emitTo } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { searchInputProps } from '../useCombobox/searchProps.js'
import type { LeafOf } from '../useCombobox/useCombobox.types.js'
import { searchApi, useSearchBehaviours } from '../useCombobox/useSearch.js'
import { AutocompleteModel, type AnyAutocompleteOptions } from './AutocompleteModel.js'
import type { UseAutocompleteParameters, UseAutocompleteReturnValue } from './useAutocomplete.types.js'

/** An input for any text, with a list of suggestions, for your own elements. */
export function useAutocomplete<Entry = unknown>(
  parameters: UseAutocompleteParameters<Entry> = {},
): UseAutocompleteReturnValue<Entry> {
  const options = readPickerParameters<AnyAutocompleteOptions>(parameters)
  const around = surroundingsOf(parameters, 'useAutocomplete')
  const autocomplete = new AutocompleteModel(options, emitTo(parameters), around, options as object)
  useSearchBehaviours(autocomplete, 'useAutocomplete()')

  return {
    ...searchApi<Entry, LeafOf<Entry>>(autocomplete, parameters, {
      hiddenInputs: () => autocompleteHiddenInputs(autocomplete),
      input: (isOuter, external) => autocompleteInputProps(autocomplete, isOuter, external),
    }),
    value: computed(() => autocomplete.text),
  }
}

export function autocompleteInputProps(autocomplete: AutocompleteModel, isOuter: boolean, external: Props) {
  const { mode, name, required } = autocomplete
  const own = { 'aria-autocomplete': mode, ...(isOuter && { name, required }) }
  return searchInputProps(autocomplete, isOuter, own, external)
}

/** Its own input is sent, unless that is in the popup. Which it is, is known only once its parts are there. */
export function autocompleteHiddenInputs(autocomplete: AutocompleteModel): Props[] {
  if (autocomplete.hasOuterInput || !autocomplete.view.button) return []
  return [
    ownInputProps(
      autocomplete,
      { toText: () => autocomplete.inputText, toDefault: String },
      { name: autocomplete.name },
    ),
  ]
}
