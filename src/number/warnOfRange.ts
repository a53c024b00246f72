import { watchEffect } from 'vue'
import type { Props } from '../types.js'
import { warn } from '../warn.js'

function problemsOf(options: Props) {
  const { min, max } = options as { min?: number; max?: number }
  const isNaN = (name: string) => [options[name]].flat().some(Number.isNaN)
  const isText = (name: string) => [options[name]].flat().some((each) => typeof each === 'string')
  const isNoStep = (name: string) => typeof options[name] === 'number' && !(options[name] > 0)
  return [
    ...(min! > max! ? [`\`min\` (${min}) is above \`max\` (${max}). Swap them.`] : []),
    ...['value', 'defaultValue', 'min', 'max']
      .filter(isNaN)
      .map((name) => `\`${name}\` is NaN. Give it a number.`),
    ...['value', 'defaultValue']
      .filter(isText)
      .map((name) => `\`${name}\` is text. Bind a number, with a colon.`),
    ...['step', 'smallStep', 'largeStep'].filter(isNoStep).map((name) => `\`${name}\` must be above zero.`),
  ]
}

/** Warns about invalid limits, values and steps. Each warning is given once. */
export function warnOfRange(name: string, options: object) {
  const warned = new Set<string>()
  watchEffect(() => {
    for (const problem of problemsOf(options as Props)) {
      if (!warned.has(problem)) warn(`${name}: ${problem}`)
      warned.add(problem)
    }
  })
}
