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
 * A composable's parameters in the form that a component's props have: plain values that are reactive to read.
 * That lets one behaviour serve both. A function is a getter, except under the keys in `verbatim`.
 */
export function readParameters<Options extends object>(
  parameters: Reactive<NoInfer<Options>>,
  verbatim: readonly (keyof NoInfer<Options>)[] = [],
) {
  return new Proxy<Source>({ parameters: parameters as Props, verbatim }, UNWRAPPING) as Options
}
