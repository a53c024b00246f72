import { toRaw } from 'vue'
import { toElement } from '../dom/toElement.js'
import type { RefTarget } from '../types.js'

/** A function ref that keeps its element in `view[slot]`. */
export function slotRef<Name extends string>(
  view: Partial<Record<Name, HTMLElement>>,
  slot: Name,
  onElement?: (element: HTMLElement) => void,
) {
  let rendered: HTMLElement | undefined
  return (target: RefTarget) => {
    // Vue may set the ref of a replacement element before it clears the ref of the old one.
    if (!target && rendered && toRaw(view)[slot] !== rendered) return
    rendered = toElement(target)
    if (rendered) onElement?.(rendered)
    view[slot] = rendered
  }
}
