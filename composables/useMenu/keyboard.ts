import { isField, isVisible } from '../../src/dom/elements.js'
import { consume, isComposing, targetOf } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { arrowKeys, isPressKey, moveFor } from '../../src/navigation/keys.js'
import { pressByKey } from '../useButton/buttonKeys.js'
import type { Menu } from './Menu.js'

/** Every key of an open menu but Escape, which all popups share. */
export function handleMenuKey(menu: Menu, event: KeyboardEvent) {
  if (event.defaultMuiPrevented || isComposing(event)) return
  menu.root.pointerType = undefined
  // WebKitGTK gives Shift+Tab no `key`.
  if (event.key === 'Tab' || event.code === 'Tab') return leaveByTab(menu, event)

  const { items, orientation } = menu
  const target = targetOf(event)
  if (isField(target) && belongsToField(menu, target as HTMLInputElement, event)) return

  const dir = menu.view.dir ?? 'ltr'
  const { out, into } = arrowKeys(orientation, dir)
  const move = moveFor(event, orientation, dir)
  const item = items.current.value

  if (items.typeahead.accepts(event)) {
    const match = items.typeahead.find(items.sequence, item, event.key)
    if (match) items.highlight(match, 'keyboard', event)
    return consume(event)
  }
  if (isPressKey(event)) {
    // A button of the user's own inside the popup keeps its keys.
    if (target !== item?.element && target !== items.field.value && target.matches('button,a,input,summary'))
      return
    event.stopPropagation()
    return item?.element && isVisible(item.element) ? pressByKey(event, item.element) : event.preventDefault()
  }

  if (move) {
    items.move(move, event)
  } else if (event.key === into || event.key === out) {
    const isInward = event.key === into
    if (!menu.submenus?.cross(event, isInward)) menu.owner?.leave(menu, event, isInward)
  } else {
    return
  }
  items.typeahead.reset()
  consume(event)
}

/** Tab goes on from the trigger, as if the menu had not been there. Shift+Tab stops on it. */
function leaveByTab(menu: Menu, event: KeyboardEvent) {
  const leaving = event.shiftKey ? menu : menu.root
  const { home } = leaving
  const isClosing = leaving.request(false, { reason: 'focus-out', event })
  if (isClosing) focus(home)
  if (event.shiftKey || !isClosing) event.preventDefault()
}

/** A field keeps its keys, but for Up and Down where it has one line of text and so no use for them. */
function belongsToField({ items }: Menu, field: HTMLInputElement, event: KeyboardEvent) {
  if (field === items.field.value && items.fieldPasses?.(event)) return false
  return !/^(text|search|email|url|tel)$/.test(field.type) || !/^Arrow(Up|Down)/.test(event.key)
}
