type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void }

/** Puts `listeners` on `target` up to and including the next event of one of the types in `last`. */
export function listenUntil(
  target: EventTarget,
  last: (keyof Listeners)[],
  listeners: Listeners,
  capture = false,
) {
  const entries = Object.entries(listeners) as [string, EventListener][]

  function stop() {
    for (const entry of entries) target.removeEventListener(...entry, capture)
    for (const type of last) target.removeEventListener(type, stop, capture)
  }

  for (const entry of entries) target.addEventListener(...entry, capture)
  for (const type of last) target.addEventListener(type, stop, capture)
}
