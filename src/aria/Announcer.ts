import { isConnected, matches, pageOf, pathOf } from '../dom/elements.js'
import { focusedNear } from '../dom/focus.js'
import { unshadowed } from '../dom/unshadowed.js'
import { writeStyle } from '../dom/write.js'
import { Timer } from '../Timer.js'
import { mayUseOrca } from './orca.js'

const VISUALLY_HIDDEN = {
  position: 'fixed',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  'clip-path': 'inset(50%)',
  'white-space': 'nowrap',
}

/** Milliseconds to wait before filling a new live region. Screen readers ignore a region that arrives with its text. */
const REGISTRATION_DELAY = 100
/** Milliseconds until a message is removed, so that nobody comes across it while reading the page. */
const LIFETIME = 5000

/** Screen readers ignore everything outside these. A modal of ours needs no entry, as it spares live regions. */
const EXCLUSIVE = 'dialog:modal,[aria-modal=true],:fullscreen:not(video,iframe)'

const hostFor = (near: Node) =>
  (pathOf(focusedNear(near) ?? near).find((node) => matches(node, EXCLUSIVE)) as Element | undefined) ??
  pageOf(near).body

let count = 0

/**
 * Orca drops a message that equals the last text added to any element with `aria-live`, even if it did not say that
 * text. So messages end in one and two no-break spaces in turn.
 */
const distinct = (text: string, near: Node) =>
  mayUseOrca(near) ? text + '\u00a0'.repeat(1 + (count++ % 2)) : text

/** Makes screen readers say a message, from a hidden live region. A new message replaces the announcer's last one. */
export class Announcer {
  private region?: HTMLElement
  private readonly timer = new Timer()

  /** `near` is any node in the page. `getText` is called after a delay, so it reads what has been rendered by then. */
  say(near: Node, getText: () => string) {
    const host = hostFor(near)
    const region = this.addRegion(host, 'aria-live', 'polite')
    this.timer.start(REGISTRATION_DELAY, () => {
      const text = isConnected(near) && getText()
      if (!text) return this.clear()
      // A modal has opened or closed in the meantime.
      if (hostFor(near) !== host) return this.say(near, getText)
      // The message repeats text that is in the page. A closed shadow root keeps an app's tests from finding it twice.
      region.attachShadow({ mode: 'closed' }).append(distinct(text, near))
      this.timer.start(LIFETIME, () => this.clear())
    })
  }

  /** Says a message at once, as an alert, which interrupts other speech. */
  alert(near: Node, text: string) {
    this.addRegion(hostFor(near), 'role', 'alert').append(distinct(text, near))
    this.timer.start(LIFETIME, () => this.clear())
  }

  clear() {
    this.timer.clear()
    this.region = void this.region?.remove()
  }

  private addRegion(host: Element, attribute: string, value: string) {
    this.clear()
    const region = (this.region = pageOf(host).createElement('div'))
    region.setAttribute(attribute, value)
    writeStyle(region, VISUALLY_HIDDEN)
    return unshadowed(host).appendChild(region)
  }
}
