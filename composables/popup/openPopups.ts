import { pathOf } from '../../src/dom/elements.js'
import type { Popup } from './Popup.js'

/** Oldest first. Nothing joins on a server, so requests share no state. */
export const openPopups: Popup[] = []

/** The innermost open popup on a path. */
export function popupOn(path: EventTarget[]) {
  for (const node of path) {
    const popup = openPopups.find(({ surface }) => surface === node)
    if (popup) return popup
  }
}

/** The popup that holds this one's trigger. Nesting is read from elements, so it holds across teleports and apps. */
export function ownerOf(popup: Popup) {
  const owner = popupOn(pathOf(popup.triggerElement))
  return owner && openPopups.indexOf(owner) < openPopups.indexOf(popup) ? owner : undefined
}

/** Whether a path runs through the popup, or through one that was opened from within it. */
export function isWithin(popup: Popup, path: EventTarget[]) {
  for (let inner = popupOn(path); inner; inner = ownerOf(inner)) {
    if (inner === popup) return true
  }
  return path.includes(popup.surface!)
}
