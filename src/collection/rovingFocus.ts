import { computed, watch } from 'vue'
import { focus, hasFocusWithin } from '../dom/focus.js'

interface Highlight<Key> {
  readonly current: Key | undefined
  isHighlighted(key: Key): boolean
}

/** Makes a collection one stop for Tab: its highlighted item or, while there is none, the one from `getEntry`. */
export function useTabStop<Key>(highlight: Highlight<Key>, getEntry: () => Key | undefined) {
  const key = computed(() => (highlight.current === undefined ? getEntry() : highlight.current))
  /** It stays `undefined` while the highlight moves, so that a move renders only two items. */
  const entry = computed(() => (highlight.current === undefined ? getEntry() : undefined))

  return { key, isOn: (item: Key) => highlight.isHighlighted(item) || Object.is(entry.value, item) }
}

export interface FollowingFocusOptions {
  getRoot(): HTMLElement | undefined
  /** The highlighted item's element, if it is rendered. */
  getElement(): HTMLElement | undefined
  /** Changes when that element is moved. */
  getPosition(): unknown
  isEnabled(): boolean
}

/** Keeps focus on the highlighted item when that is replaced, moved or scrolled out by a virtualiser. */
export function useFollowingFocus({ getRoot, getElement, getPosition, isEnabled }: FollowingFocusOptions) {
  let hadFocus = false

  const noteFocus = () => (hadFocus = hasFocusWithin(getRoot()))

  watch([getElement, getPosition], noteFocus, { flush: 'sync' })
  watch([getElement, getPosition], () => hadFocus && isEnabled() && focus(getElement() ?? getRoot()), {
    flush: 'post',
  })
}
