import { provide } from 'vue'
import { Group, GROUP } from '../../composables/useMenuGroup/useMenuGroup.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { menuOf } from './context.js'

export type MenuGroupProps = NoProps

/** Related items, named by a `MenuGroupLabel` among them. */
export const MenuGroup = definePart<MenuGroupProps, NoProps>({
  name: 'MenuGroup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    menuOf()
    const group = new Group()
    provide(GROUP, group)
    return { state: {}, props: (external) => group.props(external) }
  },
})
