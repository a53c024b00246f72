import { computed } from 'vue'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { readPickerParameters } from '../../src/picker/pickerApi.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { mainInputProps } from '../../src/selection/hiddenInputs.js'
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
  useSearchBehaviours(autocomplete.search, 'useAutocomplete()')

  const result = {
    ...searchApi<Entry, LeafOf<Entry>>(autocomplete.search, parameters, {
      hiddenInputs: () => autocompleteHiddenInputs(autocomplete),
      input: (isOuter, external) => autocompleteInputProps(autocomplete, isOuter, external),
    }),
    value: computed(() => autocomplete.control.value),
  }
  return asHandle(result, LIST_OWNER, autocomplete.search)
}

export function autocompleteInputProps(
  { search, control, mode }: AutocompleteModel,
  isOuter: boolean,
  external: Props,
) {
  const own = {
    'aria-autocomplete': mode,
    ...(isOuter && { name: control.name, required: control.required }),
  }
  return searchInputProps(search, isOuter, own, external)
}

/** The form submits the visible input. A hidden one is needed only once there is a trigger and no input beside it. */
export function autocompleteHiddenInputs(autocomplete: AutocompleteModel): Props[] {
  const { search, control } = autocomplete
  if (search.hasOuterInput || !search.view.button) return []
  const text = { toText: () => autocomplete.inputText, toDefault: String }
  return [mainInputProps(control, text, { name: control.name })]
}
