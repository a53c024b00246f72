export const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max)

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value)

export const finiteOr = (value: unknown, otherwise: number) => (isFiniteNumber(value) ? value : otherwise)

export const positiveOr = (value: unknown, otherwise: number) =>
  isFiniteNumber(value) && value > 0 ? value : otherwise

function decimalsOf(value: number) {
  const [digits, exponent] = value.toExponential().split('e')
  return (digits!.split('.')[1]?.length ?? 0) - Number(exponent)
}

/** `from + count × step`, without floating-point error: three steps of 0.1 are exactly 0.3. */
export function addSteps(from: number, count: number, step: number) {
  const decimals = clamp(Math.max(decimalsOf(from), decimalsOf(step)), 0, 100)
  return Number((from + count * step).toFixed(decimals)) || 0
}

/** Rounds a value to a whole number of steps from `origin`. Pass `Math.floor` or `Math.ceil` to choose a direction. */
export function snap(value: number, origin: number, step: number, round = Math.round) {
  const count = (value - origin) / step
  const isOnStep = Math.abs(count - Math.round(count)) < 1e-9
  return addSteps(origin, isOnStep ? Math.round(count) : round(count), step)
}
