import { useDebounceFn, useEventListener } from '@vueuse/core'
import type { Router } from 'vue-router'

/**
 * The reading position: the first visible block of the page, and its distance from the top of the window. A scroll
 * offset would be wrong on return, because sections that the reader had unfolded are folded again.
 */
type Place = { block: number; top: number }

const SAVE_DELAY = 100

/** The example app has no text, and counts as one block. */
const findBlocks = () => [...document.querySelectorAll('.prose > *, .tk-app')]

function findPlace(): Place | undefined {
  for (const [block, element] of findBlocks().entries()) {
    const { top, bottom } = element.getBoundingClientRect()
    if (bottom > 0) return { block, top }
  }
}

/**
 * Saves the reading position in the history entry. Vue Router saves its own position as the page unloads, which is too
 * late for a reload.
 */
export function rememberPlaces(router: Router) {
  function save() {
    // After Back, the entry changes before the page does.
    if (history.state?.current !== router.currentRoute.value.fullPath) return
    history.replaceState({ ...history.state, place: findPlace() }, '')
  }
  useEventListener('scroll', useDebounceFn(save, SAVE_DELAY), { passive: true })
  router.beforeEach((_, from) => void (from.matched.length && save()))
}

/** Scrolls to the position saved in this history entry. Returns false if no position is saved. */
export function returnToPlace() {
  const place: Place | undefined = history.state?.place
  const element = place && findBlocks()[place.block]
  if (element) scrollBy(0, element.getBoundingClientRect().top - place.top)
  return !!element
}
