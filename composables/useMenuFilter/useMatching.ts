import { useMutationObserver } from '@vueuse/core'
import { shallowRef, watchPostEffect } from 'vue'
import { foldText } from '../../src/text/foldText.js'
import { isVisible } from '../../src/dom/elements.js'
import { peek } from '../../src/reactivity/effects.js'
import type { MenuItems } from '../useMenu/MenuItems.js'
import { hideUnmatched } from './hideUnmatched.js'
import type { MenuMatcher } from './useMenuFilter.types.js'

const contains: MenuMatcher = (text, query) => foldText(text).includes(foldText(query))

export interface MatchingOptions {
  popup: HTMLElement
  items: MenuItems
  getQuery(): string
  getMatcher(): MenuMatcher | null | undefined
  highlightsFirst(): boolean
  onMatched(isEmpty: boolean): void
}

/** Hides the items that do not match. That is done from outside, so a menu without a filter pays nothing for it. */
export function useMatching({
  popup,
  items,
  getQuery,
  getMatcher,
  highlightsFirst,
  onMatched,
}: MatchingOptions) {
  const { collection, registry } = items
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

    // Items that come from data are their owner's to filter.
    if (query && matches && !items.source.data) {
      onCleanup(hideUnmatched(popup, registry, (item) => matches(item.label.trim(), query)))
    }

    const { first } = collection
    peek(() => {
      if (collection.element && !isVisible(collection.element)) items.set(undefined)
      const wantsFirst = query && highlightsFirst() && collection.current === undefined
      if (wantsFirst) collection.move('first')
      onMatched(first === undefined)
    })
  })
}
