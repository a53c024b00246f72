import { pointIn } from '../../src/anchor/virtualAnchors.js'
import { isField } from '../../src/dom/elements.js'
import { targetOf } from '../../src/dom/events.js'
import { listen } from '../../src/dom/listen.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import type { Change, Entry } from '../../src/popup/Popup.js'
import type { TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { waitForLongPress } from '../../src/press/waitForLongPress.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Menu } from '../useMenu/Menu.js'
import { notePointer } from '../useMenu/menuPointer.js'
import { menuApi, menuFrom, useMenuBehaviours } from '../useMenu/useMenu.js'
import type { Point, UseContextMenuParameters, UseContextMenuReturnValue } from './useContextMenu.types.js'

/** A menu that opens at the pointer. `getTriggerProps` is for the area that it belongs to. */
export function useContextMenu<Payload = unknown, Item = unknown>(
  parameters: UseContextMenuParameters<Item> = {},
): UseContextMenuReturnValue<Payload> {
  const menu = menuFrom(parameters, { hasArea: true })
  const result = menuApi<Payload>(menu, parameters, contextMenuTrigger, useContextMenuBehaviours)
  return Object.assign(result, { openAt: (point: Point) => openAt(menu, point) })
}

/** The events that a menu has answered. `defaultPrevented` would not do: users call `preventDefault()` by habit. */
const taken = new WeakSet<object>()

export function useContextMenuBehaviours(menu: Menu, alsoWhileShowing?: () => void) {
  useMenuBehaviours(menu, () => {
    // Windows asks for its own menu when the button or key comes up, by which time ours is in the way.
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
  // An inner area has taken it, or it comes from our own popup, which is not teleported.
  if (taken.has(event) || isDirectlyIn(menu.popup.surface, event)) return
  event.preventDefault()
  openAt(menu, point, { reason: 'trigger-press', event, trigger, entry })
}

const createHandleContextmenu = (menu: Menu, source: TriggerSource) => (event: MouseEvent) =>
  openFromArea(menu, source, event, { x: event.clientX, y: event.clientY }, 'popup')

/** macOS turns neither key into a `contextmenu` event. */
const createHandleKeydown = (menu: Menu, source: TriggerSource) => (event: KeyboardEvent) => {
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return
  const { left, bottom } = unshadowed(targetOf(event)).getBoundingClientRect()
  menu.pointerType = undefined
  openFromArea(menu, source, event, { x: left, y: bottom }, 'first')
}

/** Nor does iOS turn a long press into one. */
const createHandlePointerdown = (menu: Menu, source: TriggerSource) => (event: PointerEvent) => {
  notePointer(menu, event)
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
