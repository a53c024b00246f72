import type { Props } from '../types.js'

/**
 * The options for which `null` is a real value: models, the user's own data, and `filter`, where it turns filtering
 * off.
 */
const NULLABLE = /* @__PURE__ */ new Set([
  'value',
  'modelValue',
  'defaultValue',
  'open',
  'checked',
  'pressed',
  'inputValue',
  'snapPoint',
  'defaultSnapPoint',
  'trueValue',
  'falseValue',
  'payload',
  'filter',
])

/** Whether a value is a `null` that only means "not given". */
export const isAbsentNull = (name: string, value: unknown) => value === null && !NULLABLE.has(name)

interface Source {
  props: Props
  declarations?: Record<string, { default?: unknown } | null>
}

const READING: ProxyHandler<Source> = {
  get({ props, declarations }, name: string) {
    const value = props[name]
    return isAbsentNull(name, value) ? declarations?.[name]?.default : value
  },
  has: ({ props }, name) => name in props,
  ownKeys: ({ props }) => Object.keys(props),
  getOwnPropertyDescriptor: ({ props }, name) => Object.getOwnPropertyDescriptor(props, name),
}

/**
 * A view of props in which `null` reads as the declared default, or as `undefined`. Vue applies no default for `null`.
 */
export function nullAsAbsent<Own extends object>(props: Own, declarations?: object) {
  // Props are a proxy, and V8 is slow to read through a proxy whose target is another.
  return new Proxy({ props, declarations } as Source, READING) as Own
}
