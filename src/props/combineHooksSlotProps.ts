import type { Props, Resolver } from '../types.js'
import { mergeProps } from './mergeProps.js'

/**
 * Makes one `get*Props` resolver of two. The first gets your props, and the second gets the first's result,
 * so listeners run in that order and each can veto the next.
 */
export function combineHooksSlotProps<First extends object, Second extends object>(
  getFirstProps: (externalProps?: never) => First,
  getSecondProps: (externalProps?: never) => Second,
) {
  return ((externalProps: Props = {}) =>
    pass(getSecondProps, pass(getFirstProps, externalProps))) as Resolver<First & Second>
}

/** A hand-written resolver may ignore some or all of what it is given, and those props must not be lost. */
function pass(getProps: (externalProps?: never) => object, given: Props): Props {
  const used = new Set<PropertyKey>()
  const watched = new Proxy(given, {
    get(target, key) {
      used.add(key)
      return Reflect.get(target, key)
    },
  })
  const own = getProps(watched as never)
  const unused = Object.entries(given).filter(([key]) => !used.has(key))
  return mergeProps(own, Object.fromEntries(unused))
}
