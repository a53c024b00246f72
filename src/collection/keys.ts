import type { Direction, Orientation } from '../types.js'
import type { Move } from './order.js'

type Pair = [string, string]

/** The keys that go back and forth along an orientation, then out of and into what lies across it. */
export function arrowKeys(orientation: Orientation, dir: Direction) {
  const block: Pair = ['ArrowUp', 'ArrowDown']
  const inline: Pair = dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
  const [previous, next] = orientation === 'horizontal' ? inline : block
  const [out, into] = orientation === 'horizontal' ? block : inline
  return { previous, next, out, into }
}

export function moveFor({ key, altKey }: KeyboardEvent, orientation: Orientation, dir: Direction) {
  const { previous, next } = arrowKeys(orientation, dir)
  const moves: Record<string, Move> = {
    [previous]: 'previous',
    [next]: 'next',
    Home: 'first',
    End: 'last',
    PageUp: 'page-up',
    PageDown: 'page-down',
  }
  // Alt with an arrow is the browser's Back and Forward.
  return altKey ? undefined : moves[key]
}
