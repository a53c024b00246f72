import { useDark } from '@vueuse/core'

/** It follows the system until it is set, and lasts from the manual to the example app and back. */
export const isDark = useDark({ storageKey: null })
