import { unshadowed } from './unshadowed.js'

type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void }

/** Adds `listeners` to `target`, and removes them after the next event whose type is in `last`. */
export function listenUntil(
  target: EventTarget,
  last: (keyof Listeners)[],
  listeners: Listeners,
  capture = false,
) {
  const source = unshadowed(target)
  const entries = Object.entries(listeners) as [string, EventListener][]

  function stop() {
    for (const entry of entries) source.removeEventListener(...entry, capture)
    for (const type of last) source.removeEventListener(type, stop, capture)
  }

  for (const entry of entries) source.addEventListener(...entry, capture)
  for (const type of last) source.addEventListener(type, stop, capture)
}
