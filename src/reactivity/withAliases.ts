import type { Props } from '../types.js'

/** A view of options in which a missing option is read from its alias. */
export function withAliases<Options extends object>(options: Options, aliases: Record<string, string>) {
  return new Proxy(options, {
    get(_, key: string) {
      const value = (options as Props)[key]
      return value === undefined && Object.hasOwn(aliases, key) ? (options as Props)[aliases[key]!] : value
    },
  })
}
