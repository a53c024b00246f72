import { useMutationObserver } from '@vueuse/core'
import { shallowRef, watchPostEffect } from 'vue'
import { isVisible } from '../../src/dom/elements.js'
import { peek } from '../../src/reactivity/effects.js'
import { foldText } from '../../src/text/foldText.js'
import type { MenuContent } from '../useMenu/MenuContent.js'
import { hideUnmatched } from './hideUnmatched.js'
import type { MenuMatcher } from './useMenuFilter.types.js'

const contains: MenuMatcher = (text, query) => foldText(text).includes(foldText(query))

export interface MatchingOptions {
  popup: HTMLElement
  content: MenuContent
  getQuery(): string
  getMatcher(): MenuMatcher | null | undefined
  highlightsFirst(): boolean
  onMatched(isEmpty: boolean): void
}

/**
 * Hides the items that do not match. The items themselves know nothing of this, so a menu without a filter pays
 * nothing for it.
 */
export function useMatching({
  popup,
  content,
  getQuery,
  getMatcher,
  highlightsFirst,
  onMatched,
}: MatchingOptions) {
  const { list, registry } = content
  const changes = shallowRef(0)
  useMutationObserver(popup, () => changes.value++, {
    subtree: true,
    childList: true,
    characterData: true,
    // For `v-show`.
    attributeFilter: ['style'],
  })

  watchPostEffect((onCleanup) => {
    const query = getQuery().trim()
    const given = getMatcher()
    const matches = given === undefined ? contains : given
    registry.track()
    void changes.value

    // If the menu has `items` data, the app filters that array itself.
    if (query && matches && !content.data) {
      onCleanup(hideUnmatched(popup, registry, (item) => matches(item.label.trim(), query)))
    }

    const { firstKey } = list
    peek(() => {
      if (list.highlightedElement && !isVisible(list.highlightedElement)) content.highlight(undefined)
      const wantsFirst = query && highlightsFirst() && list.highlight.current === undefined
      if (wantsFirst) list.move('first')
      onMatched(firstKey === undefined)
    })
  })
}
