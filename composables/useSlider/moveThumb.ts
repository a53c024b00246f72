import { addSteps, clamp } from '../../src/number/steps.js'
import type { ThumbCollision } from './useSlider.types.js'

export interface Rules {
  min: number
  max: number
  /** The least distance between two thumbs. */
  gap: number
  collision: ThumbCollision
  /** A disabled thumb is neither pushed nor passed. */
  isFixed(index: number): boolean
}

export interface Moved {
  values: number[]
  /** Where the moved thumb now is among them. */
  index: number
}

/** How far a thumb can go one way, with those in between that give way squeezed against the end. */
function reach(values: readonly number[], index: number, way: 1 | -1, rules: Rules) {
  const { min, max, gap, collision, isFixed } = rules
  let wall = index + way
  while (wall in values && collision !== 'none' && !isFixed(wall)) wall += way
  const squeezed = collision === 'push' ? Math.abs(wall - index) - 1 : 0
  if (wall in values) return addSteps(values[wall]!, -way * (squeezed + 1), gap)
  return addSteps(way > 0 ? max : min, -way * squeezed, gap)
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
  // There is no room between the two that it has come to.
  if (low > high) return { values: [...values], index }
  others.splice(to, 0, clamp(value, low, high))
  return { values: others, index: to }
}

/** The values after one thumb has gone as near to `target` as the rules let it. */
export function moveThumb(values: readonly number[], index: number, target: number, rules: Rules): Moved {
  const from = values[index]!
  // Values may have been given that break the rules. That is no reason for a thumb to move the wrong way.
  const low = Math.min(reach(values, index, -1, rules), from)
  const high = Math.max(reach(values, index, 1, rules), from)
  const value = clamp(target, low, high)
  if (rules.collision === 'swap') return swap(values, index, value, rules)
  if (rules.collision === 'none')
    return { values: values.map((each, at) => (at === index ? value : each)), index }
  const moved = push(values, index, value, rules)
  return { index, values: moved.values.map((each) => clamp(each, rules.min, rules.max)) }
}
