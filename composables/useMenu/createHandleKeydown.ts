import { leavesSingleLine } from '../../src/collection/virtualFocus.js'
import { isField, isInert, isVisible, matches } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isComposing, isTab, targetOf } from '../../src/dom/events.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { leaveByTab } from '../../src/popup/listPopup.js'
import { isPressKey, pressByKey } from '../../src/press/pressByKey.js'
import type { Menu } from './Menu.js'
import type { MenuContent } from './MenuContent.js'

/** Handles every key of an open menu except Escape, which the layer stack handles. */
export const createHandleKeydown = (menu: Menu) => (event: KeyboardEvent) => {
  if (event.defaultMuiPrevented || isComposing(event)) return
  const { content } = menu
  menu.root.pointerType = undefined

  if (isTab(event)) {
    // Shift+Tab closes one submenu, and Tab closes them all.
    const { popup, returnFocusTarget } = event.shiftKey ? menu : menu.root
    return leaveByTab(popup, event, returnFocusTarget)
  }
  if (belongsToField(content, event)) return
  if (content.list.navigate(event)) return consume(event)
  if (isPressKey(event)) return pressItem(content, event)

  const { out, into } = arrowKeys(menu.orientation, menu.popup.dir)
  if (hasShortcutKey(event) || (event.key !== into && event.key !== out)) return
  crossAxis(menu, event, event.key === into)
  content.list.resetTypeahead()
  consume(event)
}

function belongsToField({ field, view }: MenuContent, event: KeyboardEvent) {
  const target = targetOf(event) as HTMLInputElement
  if (!isField(target)) return false
  return target === field ? !view.filter!.passes(event) : !leavesSingleLine(event, target)
}

function pressItem({ list, field }: MenuContent, event: KeyboardEvent) {
  const element = list.highlightedElement
  const target = targetOf(event)
  // A button or link that the app has put in the popup handles Enter and Space itself.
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
