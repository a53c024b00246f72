import type { Sequence } from './sequence.js'

export function indexSequence(count: () => number, label: (index: number) => string): Sequence<number> {
  return {
    label,
    next(from, step) {
      const index = (from ?? (step > 0 ? -1 : count())) + step
      return index >= 0 && index < count() ? index : undefined
    },
  }
}
