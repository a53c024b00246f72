import { nextTick, onScopeDispose } from 'vue'
import { Announcer } from '../aria/Announcer.js'
import { mayUseOrcaIn } from '../aria/orca.js'
import { isField, textOf } from '../dom/elements.js'
import { focusedNear, hasFocusWithin } from '../dom/focus.js'
import { unshadowed } from '../dom/unshadowed.js'
import type { DialogCore } from './DialogCore.js'

/**
 * Announces a modal that starts in an empty field, if the page behind it became inert at once. In Chromium, Orca says
 * nothing of it by itself.
 */
export function useAnnouncedTitle({ view }: DialogCore, content: HTMLElement) {
  if (!mayUseOrcaIn('Chrome', content)) return
  const announcer = new Announcer()
  onScopeDispose(() => announcer.clear())

  function getText() {
    const name = unshadowed(content).getAttribute('aria-label') ?? textOf(view.title)
    return [name, textOf(view.description)].filter(Boolean).join('. ')
  }

  void nextTick(() => {
    const focused = focusedNear(content) as HTMLInputElement | undefined
    if (isField(focused) && !focused!.value && hasFocusWithin(content)) announcer.say(content, getText)
  })
}
