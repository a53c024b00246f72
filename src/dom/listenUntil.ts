type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void }

/** Puts `listeners` on `element` up to and including its next `last` event. */
export function listenUntil(element: Element, last: keyof Listeners, listeners: Listeners) {
  const entries = Object.entries(listeners) as [string, EventListener][]
  for (const entry of entries) element.addEventListener(...entry)
  element.addEventListener(last, () => entries.forEach((entry) => element.removeEventListener(...entry)), {
    once: true,
  })
}
