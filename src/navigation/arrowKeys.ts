import type { Direction, Orientation } from '../types.js'

type Pair = [string, string]

/**
 * The four arrow keys, named by what they do in a list. `previous` and `next` move along the list. `into` and `out`
 * point across it: into a submenu or a branch, and back out.
 */
export function arrowKeys(orientation: Orientation, dir: Direction) {
  const block: Pair = ['ArrowUp', 'ArrowDown']
  const inline: Pair = dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
  const [previous, next] = orientation === 'horizontal' ? inline : block
  const [out, into] = orientation === 'horizontal' ? block : inline
  return { previous, next, out, into }
}
