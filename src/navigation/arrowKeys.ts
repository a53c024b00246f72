import { hasShortcutKey } from '../dom/events.js'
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

export function moveFor(event: KeyboardEvent, orientation: Orientation, dir: Direction) {
  const { previous, next } = arrowKeys(orientation, dir)
  const moves: Record<string, Move> = {
    [previous]: 'previous',
    [next]: 'next',
    Home: 'first',
    End: 'last',
    PageUp: 'page-up',
    PageDown: 'page-down',
  }
  // With Alt, Ctrl or Meta these are the browser's or the system's: Back, the next tab, and so on.
  return hasShortcutKey(event) ? undefined : moves[event.key]
}
