import { computed } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { ownLabelOf } from '../../src/selection/valueText.js'
import { foldingForLocale } from '../../src/text/foldingForLocale.js'
import type {
  ComboboxFilterOptions,
  Matcher,
  UseComboboxFilterParameters,
  UseComboboxFilterReturnValue,
} from './useComboboxFilter.types.js'

/** Functions for your own filtering that match a query as a combobox does: as plain text, ignoring case and accents. */
export function useComboboxFilter(
  parameters: UseComboboxFilterParameters = {},
): UseComboboxFilterReturnValue {
  const options = readParameters<ComboboxFilterOptions>(parameters)
  const config = findConfig()
  const folding = computed(() => foldingForLocale(options.locale ?? config?.locale))

  const matcher =
    (method: 'includes' | 'startsWith' | 'endsWith'): Matcher =>
    (item, query, itemToString) => {
      const fold = folding.value
      const textOf = (each: unknown) => fold(ownLabelOf(each, itemToString as (item: unknown) => string))
      const folded = fold(query)
      return textOf(item)[method](folded) || (!options.multiple && textOf(options.value) === folded)
    }

  return { contains: matcher('includes'), startsWith: matcher('startsWith'), endsWith: matcher('endsWith') }
}
