import { nextTick } from 'vue'
import { directionOf, isInert, isVisible, matches } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, targetOf } from '../../src/dom/events.js'
import { focusNext, tabOrderIn } from '../../src/dom/tabOrder.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { lineLayout, type LineOptions } from '../../src/navigation/lineLayout.js'
import { navigate } from '../../src/navigation/navigate.js'
import { arrayOrder } from '../../src/navigation/order.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Navigation } from './Navigation.js'

/** Plain links and buttons. They do not use the arrow keys themselves, as a field, a tab or a select does. */
const STOP = ':is(a[href],button):not([role]),[role=button],[role=link]'

const canFocus = (element: HTMLElement) =>
  matches(element, STOP) && !matches(element, ':disabled') && isVisible(element) && !isInert(element)

/**
 * Moves focus among the links and buttons inside the element that is listening. Calls `onMove` with the element that
 * took focus, or with `undefined` if the key led past the first or the last.
 */
function moveFocus(
  event: KeyboardEvent,
  orientation: LineOptions['orientation'],
  onMove: (target: HTMLElement | undefined) => void,
) {
  const area = event.currentTarget as Element
  const current = targetOf(event)
  if (event.defaultPrevented || !matches(current, STOP)) return
  const order = arrayOrder(() =>
    tabOrderIn(area, current).filter((each) => each === current || canFocus(each)),
  )
  const layout = lineLayout(order, { orientation, dir: directionOf(area) })

  function moveTo(target: HTMLElement | undefined) {
    target?.focus()
    onMove(target)
  }
  if (navigate({ layout, edge: 'exit', current, moveTo }, event)) consume(event)
}

/** An open popup follows focus from one trigger to the next. */
export const createHandleListKeydown =
  ({ popup, orientation }: Navigation) =>
  (event: KeyboardEvent) =>
    moveFocus(event, orientation, (target) => {
      const trigger = target && popup.open && popup.triggers.on([target])
      if (trigger) popup.request(true, { reason: 'list-navigation', event, trigger, entry: 'popup' })
    })

/** Going back from the first link leads to the trigger. */
export const createHandleContentKeydown =
  ({ popup }: Navigation) =>
  (event: KeyboardEvent) =>
    moveFocus(event, 'both', (target) => {
      const { previous, out } = arrowKeys('vertical', directionOf(event.currentTarget as Element))
      if (!target && (event.key === previous || event.key === out)) popup.triggerElement?.focus()
    })

/** The arrow key that points across the list opens a trigger's content, and moves focus into that content. */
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
