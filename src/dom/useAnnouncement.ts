import { onScopeDispose } from 'vue'
import { useTimer } from '../reactivity/useTimer.js'
import { pageOf } from './elements.js'
import { unshadowed } from './unshadowed.js'
import { writeStyle } from './write.js'

const VISUALLY_HIDDEN = {
  position: 'fixed',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  'clip-path': 'inset(50%)',
  'white-space': 'nowrap',
}

/** Milliseconds to wait before filling a new live region, so that assistive technology has noticed the region. */
const REGISTRATION_DELAY = 100

/** Makes screen readers announce a text, from a visually hidden element that stays in `parent` until the scope ends. */
export function useAnnouncement(parent: HTMLElement, getText: () => string, isUrgent: boolean) {
  const region = unshadowed(parent).appendChild(pageOf(parent).createElement('div'))
  region.setAttribute('role', isUrgent ? 'alert' : 'status')
  writeStyle(region, VISUALLY_HIDDEN)
  onScopeDispose(() => region.remove())

  const speak = () => (region.textContent = getText())
  if (isUrgent) speak()
  else useTimer().start(REGISTRATION_DELAY, speak)
}
