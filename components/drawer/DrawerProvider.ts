import { provide } from 'vue'
import { DRAWER_GROUP, DrawerGroup } from '../../composables/useDrawerProvider/DrawerGroup.js'
import { defineProvider } from '../../src/render/defineProvider.js'
import type { NoProps } from '../../src/render/part.types.js'

export type DrawerProviderProps = NoProps

/** Connects the drawers inside it to a `DrawerIndent`. It renders no element. */
export const DrawerProvider = defineProvider<DrawerProviderProps>({
  name: 'DrawerProvider',
  props: {},
  setup() {
    provide(DRAWER_GROUP, new DrawerGroup())
    return {}
  },
})
