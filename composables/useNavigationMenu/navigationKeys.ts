import { nextTick } from 'vue'
import { arrowKeys, moveFor } from '../../src/collection/keys.js'
import type { Move } from '../../src/collection/order.js'
import { directionOf } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, targetOf } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { focusNext, tabOrderIn } from '../../src/dom/tabOrder.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Navigation } from './Navigation.js'

/** Links and buttons that leave the arrow keys alone, unlike a field, a tab or a select. */
const STOP = ':is(a[href],button):not([role]),[role=button],[role=link]'

/** Moves focus among the links and buttons in the element that is listening, and tells whether the key was for that. */
function step(event: KeyboardEvent, move: Move | undefined) {
  const from = targetOf(event)
  if (!move || move.startsWith('page') || event.defaultPrevented || !from.matches(STOP)) return false
  consume(event)
  const stops = tabOrderIn(event.currentTarget as Element, from).filter((stop) => stop.matches(STOP))
  const isToEnd = move === 'first' || move === 'last'
  return focusNext(stops, isToEnd ? undefined : from, move === 'previous' || move === 'last')
}

/** An open popup follows focus from one trigger to the next. */
export const createHandleListKeydown =
  ({ popup, orientation }: Navigation) =>
  (event: KeyboardEvent) => {
    const list = event.currentTarget as Element
    if (!step(event, moveFor(event, orientation, directionOf(list))) || !popup.open) return
    const trigger = popup.triggers.on([focusedNear(list)!])
    if (trigger) popup.request(true, { reason: 'list-navigation', event, trigger, entry: 'popup' })
  }

export const createHandleContentKeydown = () => (event: KeyboardEvent) => {
  const dir = directionOf(event.currentTarget as Element)
  step(event, moveFor(event, 'vertical', dir) ?? moveFor(event, 'horizontal', dir))
}

/** The arrow that points across the list opens a trigger's content, and goes into it. */
export const createHandleTriggerKeydown =
  (menu: Navigation, trigger: Trigger) => async (event: KeyboardEvent) => {
    const { popup, set, orientation } = menu
    const element = event.currentTarget as HTMLElement
    if (event.key !== arrowKeys(orientation, directionOf(element)).into || hasShortcutKey(event)) return
    consume(event)
    if (!popup.request(true, { reason: 'list-navigation', event, trigger, entry: 'first' })) return
    await nextTick()
    const content = trigger.open && set.panels.elementOf(menu.value)
    if (content) focusNext(tabOrderIn(content), undefined, false)
  }
