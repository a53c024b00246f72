import { computed } from 'vue'
import {
  chipProps,
  chipRemoveProps,
  chipsProps,
  createHandleInputKeydown,
} from '../../src/chips/chipProps.js'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import type { Picked, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { readPickerParameters } from '../../src/picker/pickerApi.js'
import { resolver, resolverWith } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { hiddenInputsProps } from '../../src/selection/hiddenInputs.js'
import type { Props } from '../../src/types.js'
import { ComboboxModel, type AnyComboboxOptions } from './ComboboxModel.js'
import { createHandleAreaMousedown, searchInputProps } from './searchProps.js'
import type { LeafOf, UseComboboxParameters, UseComboboxReturnValue } from './useCombobox.types.js'
import { searchApi, useSearchBehaviours } from './useSearch.js'

/** An input that narrows a list to choose from, for your own elements. */
export function useCombobox<Entry = unknown, Multiple extends boolean = false, Value = LeafOf<Entry>>(
  parameters: UseComboboxParameters<Entry, Multiple, Value> = {},
): UseComboboxReturnValue<Entry, Multiple, Value> {
  const options = readPickerParameters<AnyComboboxOptions>(parameters)
  const around = surroundingsOf(parameters, 'useCombobox')
  const combobox = new ComboboxModel(options, emitTo(parameters), around, options as object)
  const { control, search, picker } = combobox
  useSearchBehaviours(search, 'useCombobox()')

  const result = {
    ...searchApi<Entry, Value>(search, parameters, {
      hiddenInputs: () => hiddenInputsProps(control, picker),
      input: (isOuter, external) => comboboxInputProps(combobox, isOuter, external),
    }),
    value: computed(() => control.value as Picked<Value, Multiple, null>),
    label: computed(() => control.text),
    inputValue: computed(() => combobox.inputText),
    getChipsProps: resolver((external) => comboboxChipsProps(combobox, external)),
    getChipProps: resolver((external: Props) => chipProps(combobox, external)),
    getChipRemoveProps: resolverWith<PickerTriggerOptions>(
      ['disabled', 'nativeButton'],
      (options, external) => chipRemoveProps(combobox, options, external),
    ),
  }
  return asHandle(result, LIST_OWNER, search)
}

export const comboboxInputProps = (combobox: ComboboxModel, isOuter: boolean, external: Props) =>
  searchInputProps(combobox.search, isOuter, { onKeydown: createHandleInputKeydown(combobox) }, external)

export const comboboxChipsProps = (combobox: ComboboxModel, external: Props) =>
  chipsProps(combobox, { onMousedown: createHandleAreaMousedown(combobox.search) }, external)
