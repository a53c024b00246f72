import type { Props } from '../types.js'

/** The same options, where one that is absent is looked for under its other name. */
export function withAliases<Options extends object>(options: Options, aliases: Record<string, string>) {
  return new Proxy(options, {
    get(_, key: string) {
      const value = (options as Props)[key]
      return value === undefined && Object.hasOwn(aliases, key) ? (options as Props)[aliases[key]!] : value
    },
  })
}
