import { matches } from './elements.js'

export const targetOf = (event: Event) => event.composedPath()[0] as HTMLElement

export type PointerType = 'mouse' | 'touch' | 'pen'

export const pointerTypeOf = (event: PointerEvent) => (event.pointerType || 'mouse') as PointerType

/** A click from the keyboard has a `detail` of 0. */
export const isByPointer = (event: Event | undefined) =>
  !!event &&
  (/^(pointer|mouse)/.test(event.type) || (event.type === 'click' && !!(event as MouseEvent).detail))

export const isTouch = (event: Event | undefined) =>
  (event as PointerEvent | undefined)?.pointerType === 'touch'

/** `isTrusted` is checked because `isPrimary` is false by default in events from scripts and test tools. */
export const isSecondFinger = (event: PointerEvent) => isTouch(event) && event.isTrusted && !event.isPrimary

/** Safari sends the key that ends an IME composition after `compositionend`, and only its `keyCode` of 229 shows that. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229

export type Place = Pick<MouseEvent, 'clientX' | 'clientY'>

export const distance = (a: Place, b: Place) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

export const hasShortcutKey = ({ altKey, ctrlKey, metaKey }: KeyboardEvent | MouseEvent) =>
  altKey || ctrlKey || metaKey

/** Whether a click on a link leaves this page as it is, because a modifier key opens the link in another tab or window. */
export const opensElsewhere = (event: MouseEvent) => hasShortcutKey(event) || event.shiftKey

/** Marks an event as handled, so that neither the browser nor an outer widget acts on it. */
export function consume(event: Event) {
  event.preventDefault()
  event.stopPropagation()
}

/** Whether this `mousedown` may start a native drag, which `preventDefault()` would prevent. */
export const mayStartDrag = (event: MouseEvent) =>
  event.composedPath().some((node) => matches(node, '[draggable=true]'))

/** WebKitGTK gives Shift+Tab no `key`. */
export const isTab = (event: KeyboardEvent) => event.key === 'Tab' || event.code === 'Tab'
