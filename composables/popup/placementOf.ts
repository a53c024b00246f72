import type { Align, Side } from '../../src/geometry/placement.js'
import { warn } from '../../src/warn.js'
import type { Popup } from './Popup.js'

const KNOWN = {
  side: ['top', 'right', 'bottom', 'left', 'inline-start', 'inline-end'],
  align: ['start', 'center', 'end'],
}

/** The side and alignment that were asked for, before any collision. Unknown ones give way to the defaults. */
export function placementOf(popup: Popup, report?: boolean) {
  function read(name: 'side' | 'align') {
    const given = popup.positioning(name)
    if (KNOWN[name].includes(given!)) return given
    if (process.env.NODE_ENV !== 'production' && report && given) {
      warn(`The positioner's \`${name}\` cannot be "${given}". Use one of: ${KNOWN[name].join(', ')}.`)
    }
    return popup.placementDefaults?.[name]
  }
  return { side: (read('side') ?? 'bottom') as Side, align: (read('align') ?? 'center') as Align }
}
