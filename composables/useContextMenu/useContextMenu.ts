import { pointIn } from '../../src/anchor/virtualAnchors.js'
import { isField } from '../../src/dom/elements.js'
import { pointerTypeOf, targetOf } from '../../src/dom/events.js'
import { listen } from '../../src/dom/listen.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import type { Change, Entry } from '../../src/popup/Popup.js'
import type { TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { waitForLongPress } from '../../src/press/waitForLongPress.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Menu } from '../useMenu/Menu.js'
import { menuApi, menuFrom, useMenuBehaviours } from '../useMenu/useMenu.js'
import type { Point, UseContextMenuParameters, UseContextMenuReturnValue } from './useContextMenu.types.js'

/** A menu that opens at the pointer. `getTriggerProps` is for the area that opens the menu. */
export function useContextMenu<Payload = unknown, Item = unknown>(
  parameters: UseContextMenuParameters<Item> = {},
): UseContextMenuReturnValue<Payload> {
  const menu = menuFrom(parameters, { hasArea: true })
  const result = menuApi<Payload>(menu, parameters, contextMenuTrigger, useContextMenuBehaviours)
  return Object.assign(result, { openAt: (point: Point) => openAt(menu, point) })
}

/** The events that a menu has handled. `defaultPrevented` cannot tell, because apps often call `preventDefault()` too. */
const taken = new WeakSet<object>()

export function useContextMenuBehaviours(menu: Menu, alsoWhileShowing?: () => void) {
  useMenuBehaviours(menu, () => {
    // Windows fires `contextmenu` when the button or key is released. By then our popup is open, and gets that event.
    menu.popup.whileOpen((surface) =>
      listen(surface, 'contextmenu', (event) => {
        if (isField(targetOf(event))) return
        event.preventDefault()
        taken.add(event)
      }),
    )
    alsoWhileShowing?.()
  })
}

export function openAt({ popup, anchoring }: Menu, point: Point, change?: Change) {
  // The point may be the event itself.
  taken.add(change?.event ?? point)
  const isOpening = popup.request(true, change ?? { reason: 'imperative-action', entry: 'popup' })
  if (isOpening) anchoring.state.spot = pointIn(popup.triggerElement, point)
}

function openFromArea(menu: Menu, { trigger }: TriggerSource, event: Event, point: Point, entry: Entry) {
  // A nested area has handled the event, or the event bubbles from this menu's own popup, if that is not teleported.
  if (taken.has(event) || isDirectlyIn(menu.popup.surface, event)) return
  event.preventDefault()
  openAt(menu, point, { reason: 'trigger-press', event, trigger, entry })
}

const createHandleContextmenu = (menu: Menu, source: TriggerSource) => (event: MouseEvent) =>
  openFromArea(menu, source, event, { x: event.clientX, y: event.clientY }, 'popup')

/** macOS fires no `contextmenu` event for the Menu key or for Shift+F10. */
const createHandleKeydown = (menu: Menu, source: TriggerSource) => (event: KeyboardEvent) => {
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return
  const { left, bottom } = unshadowed(targetOf(event)).getBoundingClientRect()
  menu.pointerType = undefined
  openFromArea(menu, source, event, { x: left, y: bottom }, 'first')
}

/** iOS fires no `contextmenu` event for a long press. */
const createHandlePointerdown = (menu: Menu, source: TriggerSource) => (event: PointerEvent) => {
  menu.root.pointerType = pointerTypeOf(event)
  if (isDirectlyIn(menu.popup.surface, event)) return
  waitForLongPress(event, source.trigger.element!, menu.popup.timer, createHandleContextmenu(menu, source))
}

const attributes = (_: Menu, open: boolean) => ({ 'data-popup-open': flag(open), 'data-pressed': flag(open) })

/** The area that a right click, a long press, the Menu key or Shift+F10 opens a context menu in. */
export const contextMenuTrigger: TriggerKind<Menu> = {
  attributes,
  props(menu, source, external) {
    const own = { ref: source.ref, ...attributes(menu, source.open) }
    if (source.options.disabled || menu.popup.disabled)
      return mergeInto({ ...own, 'data-disabled': '' }, external)

    const listeners = {
      onContextmenu: createHandleContextmenu(menu, source),
      onKeydown: createHandleKeydown(menu, source),
      onPointerdown: createHandlePointerdown(menu, source),
    }
    return mergeInto({ ...own, ...listeners }, external)
  },
}
