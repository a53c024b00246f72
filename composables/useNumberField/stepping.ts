import { addSteps, clamp, finiteOr, positiveOr, snap } from '../../src/number/steps.js'
import type { NumberFieldOptions } from './useNumberField.types.js'

type Modifiers = Partial<Pick<MouseEvent, 'altKey' | 'shiftKey'>>

export function limitsOf(options: NumberFieldOptions) {
  const min = finiteOr(options.min, -Infinity)
  return [min, Math.max(finiteOr(options.max, Infinity), min)] as const
}

export function stepFor(options: NumberFieldOptions, { altKey, shiftKey }: Modifiers = {}) {
  if (altKey) return positiveOr(options.smallStep, 0.1)
  return shiftKey ? positiveOr(options.largeStep, 10) : positiveOr(Number(options.step), 1)
}

/** Where `count` steps lead. From no value, any lead to zero, or to the limit nearest to that. */
export function stepped(options: NumberFieldOptions, from: number | null, count: number, step: number) {
  const [min, max] = limitsOf(options)
  if (from === null) return clamp(0, min, max)
  if (!options.snapOnStep) return clamp(addSteps(from, count, step), min, max)

  const origin = finiteOr(min, 0)
  // From between two steps, the first goes only as far as the nearer in its direction.
  const target = addSteps(snap(from, origin, step, count > 0 ? Math.floor : Math.ceil), count, step)
  if (target <= max) return Math.max(target, min)
  return Math.max(snap(max, origin, step, Math.floor), Math.min(from, max), min)
}
