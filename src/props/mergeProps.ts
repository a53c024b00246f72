import { normalizeClass, normalizeStyle } from 'vue'
import type { ElementRef, Props } from '../types.js'
import { chainListeners } from './chainListeners.js'
import { useForkRef } from './useForkRef.js'

type Defined<Set> = Set extends object ? Set : unknown

type Merged<Sets extends unknown[]> = Sets extends [...infer Rest, infer Last]
  ? Omit<Merged<Rest>, keyof Defined<Last>> & Defined<Last>
  : Sets extends []
    ? unknown
    : Props

export const LISTENER = /^on[^a-z]/

/**
 * Like `mergeProps`, but modifies `target`, which the caller must have just created. This saves a copy for every
 * element.
 */
export function mergeInto(target: Props, source?: object | null | false): Props {
  for (const key in source as Props) {
    const value = (source as Props)[key]
    if (value === undefined) continue

    if (key === 'class' || key === 'className') target.class = normalizeClass([target.class, value])
    else if (key === 'style') target.style = normalizeStyle([target.style, value])
    else if (key === 'ref' && target.ref)
      target.ref = useForkRef(target.ref as ElementRef, value as ElementRef)
    else if (LISTENER.test(key)) target[key] = chainListeners(target[key], value)
    else target[key] = value
  }
  return target
}

/**
 * Merges sets of props. Later values win and `undefined` never erases; `class`, `style` and `ref` are joined.
 * Listeners run rightmost first, and one that calls `event.preventBaseUIHandler()` skips those to its left.
 */
export function mergeProps<Sets extends (object | null | undefined | false)[]>(...sets: Sets): Merged<Sets> {
  return sets.reduce<Props>(mergeInto, {}) as Merged<Sets>
}
