import { nextTick, onScopeDispose } from 'vue'
import { useOrcaPause } from '../aria/orca.js'
import { pageOf, pathOf, treatAsInert, windowOf } from '../dom/elements.js'
import { consume } from '../dom/events.js'
import { focusedNear } from '../dom/focus.js'
import { listen, listenToPage } from '../dom/listen.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { swallowPress } from '../press/swallowPress.js'
import { during } from '../reactivity/effects.js'
import { useInert } from './useInert.js'

/** Presses in these elements never reach our listeners. */
const FRAMES = 'iframe,embed,object'

/**
 * Makes the page behind a modal inert, a moment after focus has left it. If both happen at once, Orca does not announce
 * the modal. The page takes no input in that moment either. `lowest` is the modal's first element.
 */
export function useInertAfterFocus(lowest: HTMLElement, getElements: () => Element[]) {
  const isBehind = (path: EventTarget[]) => getElements().some((element) => path.includes(element))
  const isFocusBehind = () => isBehind(pathOf(focusedNear(lowest)))
  const frame = windowOf(lowest)
  let shield: HTMLElement | undefined
  const isBlocked = (event: Event) => !!shield && (event.target === shield || isBehind(event.composedPath()))
  // A press ends the pause, so this listener must be added before the pause's own.
  listen(frame, 'pointerdown', (event) => isBlocked(event) && swallowPress(event))
  const isPausing = useOrcaPause(lowest)
  const end = () => (isPausing.value = false)

  function blockInput() {
    onScopeDispose(treatAsInert(getElements()))
    // The shield also covers the frames in shadow roots, which a selector does not find.
    shield = pageOf(lowest).createElement('div')
    writeStyle(shield, { position: 'fixed', inset: '0', 'pointer-events': 'auto' })
    unshadowed(lowest).before(shield)
    onScopeDispose(() => (shield = void shield!.remove()))

    // Assistive technology clicks without a press.
    listen(frame, 'click', (event) => event.isTrusted && isBlocked(event) && consume(event))
    listen(frame, 'pointermove', end)

    // Keys go where focus is, so the pause lasts only while focus is out of the page.
    void nextTick(() => isFocusBehind() && end())
    listenToPage(lowest, 'focusin', () => isFocusBehind() && end())
  }

  if (!isFocusBehind()) end()
  const getFrames = () =>
    [...pageOf(lowest).querySelectorAll(FRAMES)].filter((each) => isBehind(pathOf(each)))
  useInert(() => (isPausing.value ? getFrames() : getElements()))
  during(() => isPausing.value, blockInput, 'sync')
}
