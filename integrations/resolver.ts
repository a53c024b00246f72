import { PACKAGE } from './exports.js'
import { offeredComponents, type OfferOptions } from './offer.js'

export type PlinthResolverOptions = OfferOptions

/** Lets unplugin-vue-components import Plinth's components as templates use them. */
export function PlinthResolver(options: PlinthResolverOptions = {}) {
  const { prefix = '' } = options
  const names = offeredComponents(options, [process.cwd()])
  return {
    type: 'component' as const,
    resolve(tag: string) {
      const name = tag.slice(prefix.length)
      return tag.startsWith(prefix) && names.includes(name) ? { name, from: PACKAGE } : undefined
    },
  }
}

export default PlinthResolver
