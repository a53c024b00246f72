import { provide } from 'vue'
import { warnIfDuplicate } from '../../src/collection/warnOfDuplicates.js'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { NAVIGATION_ITEM, navigationOf } from './context.js'

export interface NavigationMenuItemProps {
  /** The value that identifies this item in the menu's value. By default, a generated id. */
  value?: unknown
}

/** An item of the list. It contains either a link, or a trigger and its content. */
export const NavigationMenuItem = definePart<NavigationMenuItemProps, NoProps, 'li'>({
  name: 'NavigationMenuItem',
  tag: 'li',
  isContainer: true,
  props: { value: null },
  setup(props) {
    const id = useUniqueId()
    const item = {
      menu: navigationOf(),
      get value() {
        return props.value ?? id
      },
    }
    provide(NAVIGATION_ITEM, item)
    if (process.env.NODE_ENV !== 'production')
      warnIfDuplicate(item.menu, '<NavigationMenuRoot>', 'item', () => item.value)
    return { state: {}, props: (external) => mergeInto({}, external) }
  },
})
