import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import { popupOn } from '../popup/openPopups.js'
import { popupProps } from '../popup/slotProps.js'
import { handleMenuKey } from './keyboard.js'
import type { Menu } from './Menu.js'
import { handlePointerLeave, handlePointerMove, notePointer } from './pointer.js'
import { parkFocus } from './returnFocus.js'

export const menuRole = (menu: Menu) => ({
  role: 'menu',
  'aria-orientation': menu.orientation === 'horizontal' ? 'horizontal' : undefined,
})

/** The listeners that all items share sit here, once. */
export function menuPopupProps(menu: Menu, external: Props) {
  const { items } = menu
  // A popup that is not teleported sends its events through the popups around it.
  const own =
    <Kind extends Event>(handle: (menu: Menu, event: Kind) => void) =>
    (event: Kind) =>
      popupOn(event.composedPath()) === menu && handle(menu, event)

  const props: Props = {
    ...(items.innerList.value ? { role: 'dialog' } : menuRole(menu)),
    // An element that scrolls must be reachable by keyboard. Tab never gets here, as it closes the menu.
    tabindex: 0,
    onKeydown: own(handleMenuKey),
    onPointermove: own(handlePointerMove),
    onPointerdown: own(notePointer),
    onPointerleave: (event: PointerEvent) => handlePointerLeave(menu, event),
    onFocusin(event: FocusEvent) {
      const item = items.on(event)
      if (item) items.set(item)
    },
    onClickCapture(event: MouseEvent) {
      const item = items.on(event)
      if (item && menu.open) parkFocus(item)
    },
  }
  return popupProps(menu, mergeInto(props, external))
}
