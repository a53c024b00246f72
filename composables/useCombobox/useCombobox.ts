import { computed } from 'vue'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { hiddenInputsProps } from '../../src/picker/hiddenInputs.js'
import type { Picked, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { readPickerParameters } from '../../src/picker/pickerApi.js'
import { resolver, resolverWith } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { chipProps, chipRemoveProps, chipsProps, comboboxInputProps } from './chipProps.js'
import { ComboboxModel, type AnyComboboxOptions } from './ComboboxModel.js'
import type { LeafOf, UseComboboxParameters, UseComboboxReturnValue } from './useCombobox.types.js'
import { searchApi, useSearchBehaviours } from './useSearch.js'

/** An input that narrows a list to choose from, for your own elements. */
export function useCombobox<Entry = unknown, Multiple extends boolean = false, Value = LeafOf<Entry>>(
  parameters: UseComboboxParameters<Entry, Multiple, Value> = {},
): UseComboboxReturnValue<Entry, Multiple, Value> {
  const options = readPickerParameters<AnyComboboxOptions>(parameters)
  const around = surroundingsOf(parameters, 'useCombobox')
  const combobox = new ComboboxModel(options, emitTo(parameters), around, options as object)
  useSearchBehaviours(combobox, 'useCombobox()')

  return {
    ...searchApi<Entry, Value>(combobox, parameters, {
      hiddenInputs: () => hiddenInputsProps(combobox),
      input: (isOuter, external) => comboboxInputProps(combobox, isOuter, external),
    }),
    value: computed(() => combobox.value as Picked<Value, Multiple, null>),
    label: computed(() => combobox.text),
    inputValue: computed(() => combobox.inputText),
    getChipsProps: resolver((external) => chipsProps(combobox, external)),
    getChipProps: resolver((external: Props) => chipProps(combobox, external)),
    getChipRemoveProps: resolverWith<PickerTriggerOptions>(
      ['disabled', 'nativeButton'],
      (options, external) => chipRemoveProps(combobox, options, external),
    ),
  }
}
