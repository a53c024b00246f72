import { useDark, useStorage, type BasicColorSchema } from '@vueuse/core'

// `index.html` reads the same key before the first paint. Where storage is denied, a choice lasts until a reload.
const choice = useStorage<BasicColorSchema>('plinth-theme', 'auto', undefined, {
  writeDefaults: false,
  onError: () => {},
})

/**
 * Follows the system's colour scheme until the user chooses one. The choice is stored for both the manual and the
 * example app.
 */
export const isDark = useDark({ storageRef: choice })
