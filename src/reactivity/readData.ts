import { toRaw, toValue } from 'vue'
import type { Props } from '../types.js'

/** Reads an option that holds the user's own data. As a part's prop, a function there is the data and no getter. */
export function readData(options: object, key: string) {
  const given = (options as Props)[key]
  return typeof given === 'function' && 'asChild' in toRaw(options) ? given : toValue(given)
}
