import type { Ref } from 'vue'
import type { ConfigOptions } from '../../src/config/config.types.js'
import type { Messages } from '../../src/config/messages.types.js'
import type { Container } from '../../src/dom/toElement.js'
import type { NoProps } from '../../src/render/part.types.js'
import type { Reactive } from '../../src/types.js'

export type PlinthConfig = Reactive<ConfigOptions>

export type UseConfigParameters = NoProps

export interface UseConfigReturnValue {
  /** The locale, if one is set. */
  locale: Readonly<Ref<string | undefined>>
  /** The messages that are set. Plinth's own English words are not among them. */
  messages: Readonly<Ref<Messages>>
  /** The container for popups, if one is set. */
  container: Readonly<Ref<Container | undefined>>
  /** The nonce for inline scripts, if one is set. */
  nonce: Readonly<Ref<string | undefined>>
}
