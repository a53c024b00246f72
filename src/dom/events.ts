export const targetOf = (event: Event) => event.composedPath()[0] as HTMLElement

export type PointerType = 'mouse' | 'touch' | 'pen'

export const pointerTypeOf = (event: PointerEvent) => (event.pointerType || 'mouse') as PointerType

export const isTouch = (event: Event | undefined) =>
  (event as PointerEvent | undefined)?.pointerType === 'touch'

/** Safari ends a composition before it sends the key that ended it, which then shows only by its code. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229

export type Place = Pick<MouseEvent, 'clientX' | 'clientY'>

export const distance = (a: Place, b: Place) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

export function isOnScrollbar(event: MouseEvent) {
  const box = targetOf(event)
  // The page's own scrollbars do not move with its content.
  const [x, y] =
    box === box.ownerDocument?.documentElement
      ? [event.clientX, event.clientY]
      : [event.offsetX, event.offsetY]
  const scrolls =
    box.clientWidth && (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)
  return !!scrolls && (x < 0 || x >= box.clientWidth || y >= box.clientHeight)
}

/** Marks an event as dealt with, for the browser and for the widgets around us. */
export function consume(event: Event) {
  event.preventDefault()
  event.stopPropagation()
}

/** Keeps a finger that is down from clicking whatever lies under it by the time it lifts. */
export function swallowTap(target: EventTarget) {
  target.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), { once: true })
}
