import { addSteps, clamp, finiteOr, isFiniteNumber, positiveOr, snap } from '../../src/number/steps.js'
import type { NumberFieldOptions } from './useNumberField.types.js'

type Modifiers = Partial<Pick<MouseEvent, 'altKey' | 'shiftKey'>>

export function limitsOf(options: NumberFieldOptions) {
  const min = finiteOr(options.min, -Infinity)
  return [min, Math.max(finiteOr(options.max, Infinity), min)] as const
}

const plainStepOf = (options: NumberFieldOptions) => positiveOr(Number(options.step), 1)

/** The distance between valid values, counted from `min`. There is none if any value within the limits is valid. */
export const validStepOf = (options: NumberFieldOptions) =>
  isFiniteNumber(options.min) && options.step !== 'any' ? plainStepOf(options) : undefined

/** The lowest and the highest valid value. A `max` between two steps is not valid. */
export function reachOf(options: NumberFieldOptions) {
  const [min, max] = limitsOf(options)
  const step = validStepOf(options)
  return [min, step && max < Infinity ? Math.min(snap(max, min, step, Math.floor), max) : max] as const
}

/** The size of a step. Where only whole steps are valid, a small or a large one is a whole number of those. */
export function stepFor(options: NumberFieldOptions, { altKey, shiftKey }: Modifiers = {}) {
  if (!altKey && !shiftKey) return plainStepOf(options)
  const size = altKey ? positiveOr(options.smallStep, 0.1) : positiveOr(options.largeStep, 10)
  const step = validStepOf(options)
  return step ? Math.max(snap(size, 0, step), step) : size
}

/** Where `count` steps lead. From no value, any lead to the valid value nearest to zero. */
export function stepped(options: NumberFieldOptions, from: number | null, count: number, step: number) {
  const [min, max] = reachOf(options)
  if (from === null) {
    const validStep = validStepOf(options)
    return clamp(validStep ? snap(0, min, validStep) : 0, min, max)
  }
  if (!options.snapOnStep) return clamp(addSteps(from, count, step), min, max)

  const origin = finiteOr(min, 0)
  // From between two steps, the first goes only as far as the nearer in its direction.
  const target = addSteps(snap(from, origin, step, count > 0 ? Math.floor : Math.ceil), count, step)
  if (target <= max) return Math.max(target, min)
  return Math.max(snap(max, origin, step, Math.floor), Math.min(from, max), min)
}
