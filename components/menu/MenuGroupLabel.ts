import { GROUP } from '../../composables/useMenuGroup/useMenuGroup.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'

export type MenuGroupLabelProps = NoProps

/** The text that names a `MenuGroup` or `MenuRadioGroup`. */
export const MenuGroupLabel = definePart<MenuGroupLabelProps, NoProps>({
  name: 'MenuGroupLabel',
  tag: 'div',
  props: {},
  setup() {
    const group = injectOwner(GROUP, 'MenuGroupLabel', 'MenuGroup> or <MenuRadioGroup')
    return { state: {}, props: (external) => group.labelProps(external) }
  },
})
