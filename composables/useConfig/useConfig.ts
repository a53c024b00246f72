import { computed } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
import type { UseConfigReturnValue } from './useConfig.types.js'

/** The settings that hold in this component, from the providers above it and from `createPlinth`. */
export function useConfig(): UseConfigReturnValue {
  const config = findConfig()
  return {
    locale: computed(() => config?.locale),
    messages: computed(() => config?.messages ?? {}),
    container: computed(() => config?.container),
    nonce: computed(() => config?.nonce),
  }
}
