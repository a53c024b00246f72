import { contentProps } from '../../composables/useDrawer/useDrawer.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { drawerOf } from './context.js'

export type DrawerContentProps = NoProps

/** An area in which dragging with a mouse selects text instead of moving the drawer. */
export const DrawerContent = definePart<DrawerContentProps, NoProps>({
  name: 'DrawerContent',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const drawer = drawerOf()
    return { state: {}, props: (external) => contentProps(drawer, external) }
  },
})
