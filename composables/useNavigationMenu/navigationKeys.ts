import { nextTick } from 'vue'
import { arrowKeys, moveFor } from '../../src/navigation/arrowKeys.js'
import type { Move } from '../../src/navigation/order.js'
import { directionOf, matches } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, targetOf } from '../../src/dom/events.js'
import { focusedNear } from '../../src/dom/focus.js'
import { focusNext, tabOrderIn } from '../../src/dom/tabOrder.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Navigation } from './Navigation.js'

/** Links and buttons that leave the arrow keys alone, unlike a field, a tab or a select. */
const STOP = ':is(a[href],button):not([role]),[role=button],[role=link]'

const isFree = (event: KeyboardEvent) => !event.defaultPrevented && matches(targetOf(event), STOP)

/** Moves focus among the links and buttons in the element that is listening, and tells whether it has moved. */
function step(event: KeyboardEvent, move: Move | undefined) {
  const from = targetOf(event)
  if (!move || move.startsWith('page')) return false
  consume(event)
  const stops = tabOrderIn(event.currentTarget as Element, from).filter((stop) => matches(stop, STOP))
  const isToEnd = move === 'first' || move === 'last'
  return focusNext(stops, isToEnd ? undefined : from, move === 'previous' || move === 'last')
}

/** An open popup follows focus from one trigger to the next. */
export const createHandleListKeydown =
  ({ popup, orientation }: Navigation) =>
  (event: KeyboardEvent) => {
    const list = event.currentTarget as Element
    if (!isFree(event) || !step(event, moveFor(event, orientation, directionOf(list))) || !popup.open) return
    const trigger = popup.triggers.on([focusedNear(list)!])
    if (trigger) popup.request(true, { reason: 'list-navigation', event, trigger, entry: 'popup' })
  }

/** Going back from the first link leads to the trigger. */
export const createHandleContentKeydown =
  ({ popup }: Navigation) =>
  (event: KeyboardEvent) => {
    if (!isFree(event)) return
    const dir = directionOf(event.currentTarget as Element)
    const move = moveFor(event, 'vertical', dir) ?? moveFor(event, 'horizontal', dir)
    if (!step(event, move) && move === 'previous') popup.triggerElement?.focus()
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
