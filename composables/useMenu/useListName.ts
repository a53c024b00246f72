import { ensureId } from '../../src/dom/ensureId.js'
import { labelBy } from '../../src/dom/labelBy.js'
import { during } from '../../src/reactivity/effects.js'
import type { MenuItems } from './MenuItems.js'

/** Names a menu's list after its button, and gives it an id for that to point at. */
export function useListName(items: MenuItems, getButton: () => HTMLElement | undefined) {
  during(
    () => items.list,
    (list) => {
      items.view.listId = ensureId(list)
      labelBy(list, getButton)
    },
  )
}
