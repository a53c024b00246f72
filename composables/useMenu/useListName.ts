import { NAME } from '../../src/aria/links.js'
import { useLink } from '../../src/aria/useLink.js'
import { ensureId } from '../../src/dom/ensureId.js'
import { during } from '../../src/reactivity/effects.js'
import type { MenuContent } from './MenuContent.js'

/** Names a menu's list after its button, and gives the list an id for the button's `aria-controls`. */
export function useListName(content: MenuContent, getButton: () => HTMLElement | undefined) {
  during(
    () => content.menuElement,
    (list) => {
      content.view.listId = ensureId(list)
      useLink(list, NAME, getButton)
    },
  )
}
