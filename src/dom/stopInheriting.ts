import { windowOf } from './elements.js'

/** Registers a CSS variable as not inherited. Otherwise each change, as during a drag, would restyle all descendants. */
export function stopInheriting(near: Element, variable: Omit<PropertyDefinition, 'inherits'>) {
  try {
    windowOf(near).CSS.registerProperty({ ...variable, inherits: false })
  } catch {
    // The variable is already registered, or this browser has no `registerProperty`.
  }
}
