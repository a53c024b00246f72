import { windowOf } from './elements.js'

/** Stops a CSS variable that changes with every move from being inherited, which would restyle all that is inside. */
export function stopInheriting(near: Element, variable: Omit<PropertyDefinition, 'inherits'>) {
  try {
    windowOf(near).CSS.registerProperty({ ...variable, inherits: false })
  } catch {
    // It is registered already, or this browser cannot do that.
  }
}
