import { addSteps, clamp } from '../../src/number/steps.js'
import type { ThumbCollision } from './useSlider.types.js'

export interface Rules {
  min: number
  max: number
  /** The minimum distance between two thumbs. */
  gap: number
  collision: ThumbCollision
  /** Whether a thumb is disabled. Other thumbs can neither push it nor pass it. */
  isFixed(index: number): boolean
}

export interface Moved {
  values: number[]
  /** The index of the moved thumb in `values`. */
  index: number
}

/** The furthest value that a thumb can reach in one direction, leaving room for the thumbs that it pushes. */
function furthestValue(values: readonly number[], index: number, direction: 1 | -1, rules: Rules) {
  const { min, max, gap, collision, isFixed } = rules
  let blocker = index + direction
  while (blocker in values && collision !== 'none' && !isFixed(blocker)) blocker += direction
  const pushedCount = collision === 'push' ? Math.abs(blocker - index) - 1 : 0
  if (blocker in values) return addSteps(values[blocker]!, -direction * (pushedCount + 1), gap)
  return addSteps(direction > 0 ? max : min, -direction * pushedCount, gap)
}

function push(values: readonly number[], index: number, value: number, { gap }: Rules): Moved {
  const pushed = values.map((each, other) => {
    const nearest = addSteps(value, other - index, gap)
    return other === index ? value : other > index ? Math.max(each, nearest) : Math.min(each, nearest)
  })
  return { values: pushed, index }
}

function swap(values: readonly number[], index: number, value: number, rules: Rules): Moved {
  const { min, max, gap } = rules
  const others = values.filter((_, other) => other !== index)
  const to = others.filter((each, other) => (other < index ? each <= value : each < value)).length
  const low = to > 0 ? addSteps(others[to - 1]!, 1, gap) : min
  const high = to < others.length ? addSteps(others[to]!, -1, gap) : max
  // There is no room between the two thumbs on either side of the target.
  if (low > high) return { values: [...values], index }
  others.splice(to, 0, clamp(value, low, high))
  return { values: others, index: to }
}

/** Moves one thumb as close to `target` as the rules allow, and returns the values of all thumbs. */
export function moveThumb(values: readonly number[], index: number, target: number, rules: Rules): Moved {
  const from = values[index]!
  // The app may have given values that break the rules. Even then, the limits must not push a thumb the wrong way.
  const low = Math.min(furthestValue(values, index, -1, rules), from)
  const high = Math.max(furthestValue(values, index, 1, rules), from)
  const value = clamp(target, low, high)
  if (rules.collision === 'swap') return swap(values, index, value, rules)
  if (rules.collision === 'none')
    return { values: values.map((each, at) => (at === index ? value : each)), index }
  const moved = push(values, index, value, rules)
  return { index, values: moved.values.map((each) => clamp(each, rules.min, rules.max)) }
}
