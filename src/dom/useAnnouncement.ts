import { useTimeoutFn } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { pageOf } from './elements.js'
import { unshadowed } from './unshadowed.js'
import { writeStyle } from './write.js'

const UNSEEN = {
  position: 'fixed',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  'clip-path': 'inset(50%)',
  'white-space': 'nowrap',
}

/** Milliseconds that assistive technology gets to notice a live region before there is text in it. */
const NOTICE = 100

/** Has assistive technology read out a text, from an unseen element that is in `parent` until the scope ends. */
export function useAnnouncement(parent: HTMLElement, getText: () => string, isUrgent: boolean) {
  const region = unshadowed(parent).appendChild(pageOf(parent).createElement('div'))
  region.setAttribute('role', isUrgent ? 'alert' : 'status')
  writeStyle(region, UNSEEN)
  onScopeDispose(() => region.remove())

  const speak = () => (region.textContent = getText())
  if (isUrgent) speak()
  else useTimeoutFn(speak, NOTICE)
}
