import { watchPostEffect } from 'vue'
import type { ItemList } from './ItemList.js'
import { renderedOptions } from './options.js'
import { warnOfDuplicates } from './warnOfDuplicates.js'

/** Warns if two of a list's rendered options have one value. The warning calls the widget `name`. */
export function useDuplicateWarning(list: ItemList, name: string) {
  watchPostEffect(() => {
    list.registry.track()
    const values = renderedOptions(list).map(({ value }) => value)
    warnOfDuplicates(list, name, 'item', values)
  })
}
