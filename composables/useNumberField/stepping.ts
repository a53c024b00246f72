import { addSteps, clamp, finiteOr, isFiniteNumber, positiveOr, snap } from '../../src/number/steps.js'
import type { NumberFieldOptions } from './useNumberField.types.js'

type Modifiers = Partial<Pick<MouseEvent, 'altKey' | 'shiftKey'>>

export function limitsOf(options: NumberFieldOptions) {
  const min = finiteOr(options.min, -Infinity)
  return [min, Math.max(finiteOr(options.max, Infinity), min)] as const
}

const plainStepOf = (options: NumberFieldOptions) => positiveOr(Number(options.step), 1)

/**
 * The distance between valid values, counted from `min`. It is `undefined` if every value within the limits is valid.
 */
export const validStepOf = (options: NumberFieldOptions) =>
  isFiniteNumber(options.min) && options.step !== 'any' ? plainStepOf(options) : undefined

/** The lowest and highest valid values. If `max` lies between two steps, the highest is the step below it. */
export function validRangeOf(options: NumberFieldOptions) {
  const [min, max] = limitsOf(options)
  const step = validStepOf(options)
  return [min, step && max < Infinity ? Math.min(snap(max, min, step, Math.floor), max) : max] as const
}

/**
 * The size of a step with these modifier keys. If only whole steps are valid, the small and large steps are rounded to
 * whole steps.
 */
export function stepFor(options: NumberFieldOptions, { altKey, shiftKey }: Modifiers = {}) {
  if (!altKey && !shiftKey) return plainStepOf(options)
  const size = altKey ? positiveOr(options.smallStep, 0.1) : positiveOr(options.largeStep, 10)
  const step = validStepOf(options)
  return step ? Math.max(snap(size, 0, step), step) : size
}

/** The value after `count` steps. From an empty field, any step gives the valid value nearest to zero. */
export function stepped(options: NumberFieldOptions, from: number | null, count: number, step: number) {
  const [min, max] = validRangeOf(options)
  if (from === null) {
    const validStep = validStepOf(options)
    return clamp(validStep ? snap(0, min, validStep) : 0, min, max)
  }
  if (!options.snapOnStep) return clamp(addSteps(from, count, step), min, max)

  const origin = finiteOr(min, 0)
  // From a value between two steps, the first step goes only to the next whole step in its direction.
  const target = addSteps(snap(from, origin, step, count > 0 ? Math.floor : Math.ceil), count, step)
  if (target <= max) return Math.max(target, min)
  return Math.max(snap(max, origin, step, Math.floor), Math.min(from, max), min)
}
