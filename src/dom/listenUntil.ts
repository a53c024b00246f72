type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void }

/** Puts `listeners` on `element` up to and including the next event of one of the types in `last`. */
export function listenUntil(element: Element, last: (keyof Listeners)[], listeners: Listeners) {
  const entries = Object.entries(listeners) as [string, EventListener][]

  function stop({ type: ended }: Event) {
    for (const entry of entries) element.removeEventListener(...entry)
    for (const type of last) if (type !== ended) element.removeEventListener(type, stop)
  }

  for (const entry of entries) element.addEventListener(...entry)
  for (const type of last) element.addEventListener(type, stop, { once: true })
}
