import { shallowRef, unref } from 'vue'
import { ADDED_DESCRIPTION } from '../../src/aria/links.js'
import { mayUseOrcaIn, useOrcaPause } from '../../src/aria/orca.js'
import { onContentChange } from '../../src/aria/spokenText.js'
import { useLink } from '../../src/aria/useLink.js'
import { textOf } from '../../src/dom/elements.js'
import type { Popup } from '../../src/popup/Popup.js'

/** Makes an open tooltip the description of its trigger, unless it only repeats the trigger's `aria-label`. */
export function useDescription({ view }: Popup, trigger: HTMLElement) {
  const repeatsName = shallowRef(false)
  const compare = () =>
    (repeatsName.value = textOf(view.popup).trim() === trigger.getAttribute('aria-label')?.trim())
  compare()
  onContentChange(() => (view.popup ? [view.popup] : []), compare)

  // If Chromium reports focus and a new description together, Orca says the description for each of them.
  const isPausing =
    view.cause?.reason === 'trigger-focus' && mayUseOrcaIn('Chrome', trigger) && useOrcaPause(trigger)
  useLink(trigger, ADDED_DESCRIPTION, () => (unref(isPausing) || repeatsName.value ? undefined : view.popup))
}
