import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { leavesSingleLine } from '../../src/collection/virtualFocus.js'
import { isField, isInert, isVisible, matches } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isComposing, isTab, targetOf } from '../../src/dom/events.js'
import { handFocus } from '../../src/dom/focus.js'
import { skipTabStops } from '../../src/dom/tabStops.js'
import { isPressKey, pressByKey } from '../../src/press/pressByKey.js'
import type { Menu } from './Menu.js'
import type { MenuItems } from './MenuItems.js'

/** Every key of an open menu but Escape, which all layers share. */
export const createHandleKeydown = (menu: Menu) => (event: KeyboardEvent) => {
  if (event.defaultMuiPrevented || isComposing(event)) return
  const { items } = menu
  menu.root.pointerType = undefined

  if (isTab(event)) return leaveByTab(menu, event)
  if (belongsToField(items, event)) return
  if (items.collection.navigate(event)) return consume(event)
  if (isPressKey(event)) return pressItem(items, event)

  const { out, into } = arrowKeys(menu.orientation, menu.popup.dir)
  if (hasShortcutKey(event) || (event.key !== into && event.key !== out)) return
  crossAxis(menu, event, event.key === into)
  items.collection.endWord()
  consume(event)
}

/** Tab goes on from the trigger, as if the menu had not been there. Shift+Tab stops on it. */
function leaveByTab(menu: Menu, event: KeyboardEvent) {
  const { home, popup } = event.shiftKey ? menu : menu.root
  const isClosing = popup.close('focus-out', event)
  if (isClosing) handFocus(home)
  if (event.shiftKey || !isClosing) event.preventDefault()
  else if (popup.surface) skipTabStops(popup.surface)
}

function belongsToField({ field, view }: MenuItems, event: KeyboardEvent) {
  const target = targetOf(event) as HTMLInputElement
  if (!isField(target)) return false
  return target === field ? !view.filter!.passes(event) : !leavesSingleLine(event, target)
}

function pressItem({ collection: { element }, field }: MenuItems, event: KeyboardEvent) {
  const target = targetOf(event)
  // A button of the user's own inside the popup keeps its keys.
  if (target !== element && target !== field && matches(target, 'button,a,input,summary')) return
  event.stopPropagation()
  if (element && isVisible(element) && !isInert(element)) pressByKey(event, element)
  else event.preventDefault()
}

/** Goes into a submenu, out of one, or on to the next menu of a bar. */
function crossAxis({ popup, submenus, parent, root }: Menu, event: KeyboardEvent, isInward: boolean) {
  if (submenus?.cross(event, isInward)) return
  if (parent && !isInward) popup.close('list-navigation', event)
  else root.bar?.cross(root, event, isInward)
}
