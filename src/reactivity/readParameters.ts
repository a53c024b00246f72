import { toValue, unref } from 'vue'
import type { Props, Reactive } from '../types.js'
import { isAbsentNull } from './nullAsAbsent.js'

interface Source {
  parameters: Props
  verbatim: readonly PropertyKey[]
}

const UNWRAPPING: ProxyHandler<Source> = {
  get({ parameters, verbatim }, key: string) {
    const value = verbatim.includes(key) ? unref(parameters[key]) : toValue(parameters[key])
    return isAbsentNull(key, value) ? undefined : value
  },
}

/**
 * Makes a composable's parameters read like a component's props: plain values whose reads are reactive. One behaviour
 * can then serve both. A function is called as a getter, unless its key is in `verbatim`.
 */
export function readParameters<Options extends object>(
  parameters: Reactive<NoInfer<Options>>,
  verbatim: readonly (keyof NoInfer<Options>)[] = [],
) {
  return new Proxy<Source>({ parameters: parameters as Props, verbatim }, UNWRAPPING) as Options
}
