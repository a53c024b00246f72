import { toValue } from 'vue'
import { ensureId } from '../../src/dom/ensureId.js'
import { consume } from '../../src/dom/events.js'
import { arrowKeys, isPressKey } from '../../src/navigation/keys.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import { openAfterDelay } from '../popup/hoverIntent.js'
import type { Entry } from '../popup/Popup.js'
import type { Trigger, TriggerKind, TriggerSource } from '../popup/Trigger.js'
import { pressByKey } from '../useButton/buttonKeys.js'
import { buttonProps, isNative } from '../useButton/buttonProps.js'
import type { Menu } from './Menu.js'
import { notePointer } from './pointer.js'

/** Someone who clicks within this many milliseconds of a hover's opening the menu meant to open it. */
const CLICK_AFTER_HOVER = 500

export function triggerAttributes(menu: Menu, open: boolean): Props {
  return {
    'aria-expanded': open,
    'aria-controls': open ? ensureId(menu.items.list) : undefined,
    'data-popup-open': flag(open),
  }
}

function toggle(menu: Menu, trigger: Trigger, event: Event, entry: Entry) {
  const hover = menu.hovered && trigger.open && menu.view.cause?.event
  const isCatchingUp = hover && event.timeStamp - hover.timeStamp < menu.delay + CLICK_AFTER_HOVER
  menu.request(!trigger.open || !!isCatchingUp, { reason: 'trigger-press', event, trigger, entry })
}

/** The trigger that a mouse press has dealt with, so that the click that follows does not undo it. */
const pressed = new WeakSet<Trigger>()

function pressListeners(menu: Menu, source: TriggerSource): Props {
  return {
    onPointerdown: (event: PointerEvent) => notePointer(menu, event),
    // A mouse opens on its way down, so that it can drag on to an item. A finger may only be starting a swipe.
    onMousedown(event: MouseEvent) {
      const { trigger } = source
      if (event.button || event.ctrlKey || menu.pointerType === 'touch' || trigger.disabled) return
      // Focus is going to the popup, and the browser would pull it back here.
      event.preventDefault()
      pressed.add(trigger)
      toggle(menu, trigger, event, 'popup')
    },
    onClick(event: MouseEvent) {
      const { trigger } = source
      // Keys and assistive technology click with a count of 0.
      if (pressed.delete(trigger) && (event.detail || !event.isTrusted)) return
      toggle(menu, trigger, event, event?.detail ? 'popup' : 'first')
    },
    onKeydown(event: KeyboardEvent) {
      const { trigger } = source
      if (event.target !== trigger.element || trigger.disabled) return
      menu.pointerType = undefined
      pressed.delete(trigger)
      if (isPressKey(event)) return pressByKey(event, trigger.element)

      const entry = menu.bar ? undefined : entryFor(menu, event)
      if (!entry) return
      consume(event)
      menu.request(true, { reason: 'list-navigation', event, trigger, entry })
    },
  }
}

function entryFor(menu: Menu, { key }: KeyboardEvent): Entry | undefined {
  const { previous, next } = arrowKeys(menu.orientation, menu.view.dir ?? 'ltr')
  if (key === 'ArrowDown' || key === next) return 'first'
  if (key === 'ArrowUp' || key === previous) return 'last'
}

function hoverListeners(menu: Menu, source: TriggerSource): Props {
  return {
    onPointerenter: (event: PointerEvent) =>
      (!menu.open || menu.hovered) && openAfterDelay(source.trigger, event),
    onPointermove: (event: PointerEvent) => (menu.pointer = event),
    onPointerleave: () => menu.timer.clear(),
  }
}

/** The button of a top-level menu. */
export const menuTrigger: TriggerKind<Menu> = {
  attributes: triggerAttributes,
  props(menu, source, external, tag) {
    const { options } = source
    const own: Props = {
      ref: source.ref,
      'aria-haspopup': 'menu',
      'aria-label': toValue(options.label),
      ...triggerAttributes(menu, source.open),
      ...pressListeners(menu, source),
    }
    if (menu.opensOnHover) mergeInto(own, hoverListeners(menu, source))
    if (menu.bar) mergeInto(own, menu.bar.triggerProps(menu, source))

    const native = isNative(toValue(options.nativeButton), tag, true)
    const disabled = !!toValue(options.disabled) || menu.disabled
    return buttonProps({ native, disabled, focusable: !!menu.bar }, own, external)
  },
}
