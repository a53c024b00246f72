import { elementsAround } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { isFocused, isKeyboardFocus } from '../../src/dom/focus.js'
import { listenUntil } from '../../src/dom/listenUntil.js'
import { waitForRest } from '../../src/hover/HoverIntent.js'
import type { Trigger, TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { waitForLongPress } from '../../src/press/waitForLongPress.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { Tooltip } from './Tooltip.js'

/** The triggers that the pointer is on, of which one may be inside another. */
const visits = new WeakMap<Element, { tooltip: Tooltip; trigger: Trigger }>()

/** Triggers that had focus when the window lost it. They get it again when the user comes back. */
const leftWithWindow = new WeakSet<Element>()

/** An element that has a menu or a popover open needs no hint on top of that. */
const isExpanded = (element: Element) => element.matches('[aria-haspopup][aria-expanded=true]')

/** Lets the innermost of nested triggers have the pointer, and gives it back to the outer one afterwards. */
function visit(tooltip: Tooltip, trigger: Trigger, element: HTMLElement) {
  const outer = elementsAround(element)
    .map((around) => visits.get(around))
    .find((each) => !!each)
  outer?.tooltip.popup.timer.clear()
  visits.set(element, { tooltip, trigger })

  listenUntil(element, ['pointerleave'], {
    pointerleave(event) {
      visits.delete(element)
      if (outer?.trigger.element?.contains(event.relatedTarget as Node))
        outer.tooltip.hover.arrive(outer.trigger, event)
    },
  })
}

const createHandlePointerenter = (tooltip: Tooltip, source: TriggerSource) => (event: PointerEvent) => {
  const { trigger } = source
  const { element } = trigger
  if (!element || trigger.disabled || isTouch(event) || isExpanded(element)) return
  if (!trigger.open) tooltip.skipsDelay = tooltip.group?.isWarm
  waitForRest(tooltip.hover, trigger, event, trigger.options.closeOnClick ?? true)
  visit(tooltip, trigger, element)
}

const createHandleFocus = (tooltip: Tooltip, source: TriggerSource) => (event: FocusEvent) => {
  const { trigger } = source
  const { element } = trigger
  if (!element) return
  listenUntil(element, ['blur'], { blur: () => isFocused(element) && leftWithWindow.add(element) })
  if (leftWithWindow.delete(element) || !isKeyboardFocus(event, element) || isExpanded(element)) return
  tooltip.popup.request(true, { reason: 'trigger-focus', event, trigger })
}

const createHandlePointerdown =
  ({ popup }: Tooltip, source: TriggerSource) =>
  (press: PointerEvent) => {
    const { trigger } = source
    if (!isTouch(press) || trigger.disabled) return
    const open = () => popup.request(true, { reason: 'trigger-press', event: press, trigger })
    waitForLongPress(press, trigger.element!, popup.timer, open)
    // Android has a long press of its own, which may come first.
    listenUntil(trigger.element!, ['pointerup', 'pointercancel'], {
      contextmenu(event) {
        event.preventDefault()
        open()
      },
    })
  }

const attributes = (_: Tooltip, open: boolean) => ({ 'data-popup-open': flag(open) })

/**
 * Any element that has a tooltip. It adds no role and disables nothing, as the element has a job of its own.
 * Most are never visited, so each listens for nothing else until the pointer or focus arrives.
 */
export const tooltipTrigger: TriggerKind<Tooltip> = {
  attributes,
  props(tooltip, source, external) {
    const own: Props = {
      ref: source.ref,
      'data-popup-open': flag(source.open),
      'data-trigger-disabled': flag(source.options.disabled || tooltip.popup.disabled),
      onPointerenter: createHandlePointerenter(tooltip, source),
      onFocus: createHandleFocus(tooltip, source),
    }
    if (source.options.openOnLongPress ?? tooltip.options.openOnLongPress)
      own.onPointerdown = createHandlePointerdown(tooltip, source)
    return mergeInto(own, external)
  },
}
