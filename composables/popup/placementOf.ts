import { ALIGNS, SIDES } from '../../src/geometry/placement.js'
import { warn } from '../../src/warn.js'
import type { Popup } from './Popup.js'

function known<Value extends string>(
  name: string,
  value: Value | undefined,
  values: Value[],
  report: boolean,
) {
  if (!value || values.includes(value)) return value
  if (process.env.NODE_ENV !== 'production' && report) {
    warn(`The positioner's \`${name}\` cannot be "${value}". Use one of: ${values.join(', ')}.`)
  }
}

/** The side and alignment that were asked for, before any collision. */
export function placementOf(popup: Popup, report = false) {
  const defaults = popup.placementDefaults?.()
  return {
    side: known('side', popup.positioning('side'), SIDES, report) ?? defaults?.side ?? 'bottom',
    align: known('align', popup.positioning('align'), ALIGNS, report) ?? defaults?.align ?? 'center',
  }
}
