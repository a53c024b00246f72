import { componentNames, PACKAGE } from './exports.js'

export interface PlinthResolverOptions {
  /** Goes before each component's name: with `'P'`, write `<PMenuRoot>`. */
  prefix?: string
}

/** Lets unplugin-vue-components import Plinth's components as templates use them. */
export function PlinthResolver({ prefix = '' }: PlinthResolverOptions = {}) {
  return {
    type: 'component' as const,
    resolve(tag: string) {
      const name = tag.slice(prefix.length)
      return tag.startsWith(prefix) && componentNames.includes(name) ? { name, from: PACKAGE } : undefined
    },
  }
}

export default PlinthResolver
