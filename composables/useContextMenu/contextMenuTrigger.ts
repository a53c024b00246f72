import { toValue } from 'vue'
import { distance, isTouch, swallowTap, targetOf } from '../../src/dom/events.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Entry } from '../popup/Popup.js'
import { popupOn } from '../popup/openPopups.js'
import type { TriggerKind } from '../popup/Trigger.js'
import { notePointer } from '../useMenu/pointer.js'
import type { ContextMenu } from './ContextMenu.js'
import type { Point } from './useContextMenu.types.js'

/** A long press lasts this many milliseconds, and wanders no more than this many pixels. */
const LONG_PRESS = 500
const WANDER = 10

/** Touches that an inner area has taken. */
const claimed = new WeakSet<Event>()

const attributes = (_: ContextMenu, open: boolean) => ({ 'data-popup-open': flag(open) })

/** The area that a right click, a long press, the Menu key or Shift+F10 opens a context menu in. */
export const contextMenuTrigger: TriggerKind<ContextMenu> = {
  attributes,
  props(menu, source, external) {
    const own = { ref: source.ref, ...attributes(menu, source.open) }
    if (toValue(source.options.disabled) || menu.disabled)
      return mergeInto({ ...own, 'data-disabled': '' }, external)

    function open(event: Event, point: Point, entry: Entry) {
      // An inner area has taken it, or it comes from our own popup, which is not teleported.
      if (event.defaultPrevented || popupOn(event.composedPath()) === menu) return
      event.preventDefault()
      menu.openAt(point, { reason: 'trigger-press', event, trigger: source.trigger, entry })
    }

    function endPress(event: PointerEvent) {
      if (isTouch(event)) menu.timer.clear()
    }

    const listeners = {
      onContextmenu: (event: MouseEvent) => open(event, { x: event.clientX, y: event.clientY }, 'popup'),
      // macOS turns neither key into a `contextmenu` event.
      onKeydown(event: KeyboardEvent) {
        if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return
        const { left, bottom } = targetOf(event).getBoundingClientRect()
        menu.pointerType = undefined
        open(event, { x: left, y: bottom }, 'first')
      },
      // Nor does iOS turn a long press into one.
      onPointerdown(event: PointerEvent) {
        notePointer(menu, event)
        if (!isTouch(event) || claimed.has(event) || popupOn(event.composedPath()) === menu) return
        if (!event.isPrimary) return endPress(event)
        const target = targetOf(event)
        claimed.add(event)
        menu.pointer = event
        source.trigger.element!.style.setProperty('-webkit-touch-callout', 'none')
        menu.timer.start(LONG_PRESS, () => {
          if (!target.isConnected) return
          swallowTap(target)
          open(event, { x: event.clientX, y: event.clientY }, 'popup')
        })
      },
      onPointermove: (event: PointerEvent) =>
        menu.pointer && distance(menu.pointer, event) > WANDER && endPress(event),
      onPointerup: endPress,
      onPointercancel: endPress,
    }
    return mergeInto({ ...own, ...listeners }, external)
  },
}
