import type { ItemList } from '../collection/ItemList.js'
import { optionKey, optionValues } from '../collection/options.js'
import type { Selection } from './Selection.js'

/** The key of the first selected option in a list. */
export function selectedKeyIn(list: ItemList, selection: Selection, isFilled: boolean) {
  // With nothing selected, a long virtual list need not be searched.
  if (list.data && !isFilled) return undefined
  const values = optionValues(list)
  const index = values.findIndex((value) => selection.has(value))
  return index < 0 ? undefined : optionKey(values[index])
}
