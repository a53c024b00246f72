import { useVirtualKeyboard } from '../../composables/useDrawer/useVirtualKeyboard.js'
import { defineProvider } from '../../src/render/defineProvider.js'
import type { NoProps } from '../../src/render/part.types.js'
import { drawerOf } from './context.js'

export type DrawerVirtualKeyboardProviderProps = NoProps

/** Inside a `DrawerRoot`, keeps the drawer's focused field above an on-screen keyboard. It renders no element. */
export const DrawerVirtualKeyboardProvider = defineProvider<DrawerVirtualKeyboardProviderProps>({
  name: 'DrawerVirtualKeyboardProvider',
  props: {},
  setup() {
    useVirtualKeyboard(drawerOf())
    return {}
  },
})
