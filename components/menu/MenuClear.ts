import { onMounted } from 'vue'
import { clearProps } from '../../composables/useMenuFilter/useMenuFilter.js'
import type { MenuClearOptions } from '../../composables/useMenuFilter/useMenuFilter.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { warn } from '../../src/warn.js'
import { menuOf } from './context.js'

export type MenuClearProps = MenuClearOptions

interface MenuClearState {
  /** Whether the button or its menu is disabled. */
  disabled: boolean
}

/**
 * The button that clears the `MenuInput`. It shows while the input has text.
 * @attributes data-disabled
 */
export const MenuClear = definePart<MenuClearProps, MenuClearState, 'button'>({
  name: 'MenuClear',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const menu = menuOf()
    const { view } = menu.content
    if (process.env.NODE_ENV !== 'production') {
      onMounted(
        () => view.filter || warn('<MenuClear> has nothing to clear. Put a <MenuInput> in the same popup.'),
      )
    }
    return {
      get state() {
        return { disabled: !!props.disabled || menu.popup.disabled }
      },
      props: (external, tag) => clearProps(menu, props, external, tag),
      place: (render) => (view.filter?.query.value ? render() : null),
    }
  },
})
