import { computed, watch } from 'vue'
import { focus, hasFocusWithin } from '../dom/focus.js'
import type { Highlight } from './Highlight.js'

/** Gives a list a roving tab stop: the highlighted item or, while there is none, the item from `getEntry`. */
export function useTabStop(highlight: Highlight, getEntry: () => unknown) {
  const key = computed(() => (highlight.current === undefined ? getEntry() : highlight.current))
  /** This stays `undefined` while the highlight moves, so that a move renders only two items. */
  const entry = computed(() => (highlight.current === undefined ? getEntry() : undefined))

  return { key, isOn: (item: unknown) => highlight.isOn(item) || Object.is(entry.value, item) }
}

export interface FollowingFocusOptions {
  getRoot(): HTMLElement | undefined
  /** The highlighted item's element, if it is rendered. */
  getElement(): HTMLElement | undefined
  /** A value that changes when that element is moved in the DOM, which makes it lose focus. */
  getPosition(): unknown
  isEnabled(): boolean
}

/** Keeps focus on the highlighted item when its element is replaced, moved, or removed by a virtualiser. */
export function useFollowingFocus({ getRoot, getElement, getPosition, isEnabled }: FollowingFocusOptions) {
  let hadFocus = false

  const noteFocus = () => (hadFocus = hasFocusWithin(getRoot()))

  watch([getElement, getPosition], noteFocus, { flush: 'sync' })
  watch([getElement, getPosition], () => hadFocus && isEnabled() && focus(getElement() ?? getRoot()), {
    flush: 'post',
  })
}
