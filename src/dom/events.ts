import { matches } from './elements.js'

export const targetOf = (event: Event) => event.composedPath()[0] as HTMLElement

export type PointerType = 'mouse' | 'touch' | 'pen'

export const pointerTypeOf = (event: PointerEvent) => (event.pointerType || 'mouse') as PointerType

export const isTouch = (event: Event | undefined) =>
  (event as PointerEvent | undefined)?.pointerType === 'touch'

/** Events from scripts and test tools are not primary either, unless they say so. */
export const isSecondFinger = (event: PointerEvent) => isTouch(event) && event.isTrusted && !event.isPrimary

/** Safari ends a composition before it sends the key that ended it, which then shows only by its code. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229

export type Place = Pick<MouseEvent, 'clientX' | 'clientY'>

export const distance = (a: Place, b: Place) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

export const hasShortcutKey = ({ altKey, ctrlKey, metaKey }: KeyboardEvent | MouseEvent) =>
  altKey || ctrlKey || metaKey

/** Marks an event as dealt with, for the browser and for the widgets around us. */
export function consume(event: Event) {
  event.preventDefault()
  event.stopPropagation()
}

/** Whether the browser may make a drag of this `mousedown`, which `preventDefault()` would stop. */
export const mayStartDrag = (event: MouseEvent) =>
  event.composedPath().some((node) => matches(node, '[draggable=true]'))

/** WebKitGTK gives Shift+Tab no `key`. */
export const isTab = (event: KeyboardEvent) => event.key === 'Tab' || event.code === 'Tab'
