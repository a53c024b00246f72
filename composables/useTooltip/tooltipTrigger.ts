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

/** The triggers that the pointer is over. There are several when one trigger is inside another. */
const hoveredTriggers = new WeakMap<Element, { tooltip: Tooltip; trigger: Trigger }>()

/**
 * Triggers that had focus when the window lost focus. They get a `focus` event when the user returns, which must not
 * open the tooltip.
 */
const blurredWithWindow = new WeakSet<Element>()

/** A trigger whose menu or popover is open shows no tooltip. */
const isExpanded = (element: Element) => element.matches('[aria-haspopup][aria-expanded=true]')

/**
 * With nested triggers, only the innermost opens its tooltip. When the pointer leaves it, the outer trigger's delay
 * starts again.
 */
function trackNestedHover(tooltip: Tooltip, trigger: Trigger, element: HTMLElement) {
  const outer = elementsAround(element)
    .map((around) => hoveredTriggers.get(around))
    .find((each) => !!each)
  outer?.tooltip.popup.timer.clear()
  hoveredTriggers.set(element, { tooltip, trigger })

  listenUntil(element, ['pointerleave'], {
    pointerleave(event) {
      hoveredTriggers.delete(element)
      if (outer?.trigger.element?.contains(event.relatedTarget as Node))
        outer.tooltip.hover.arrive(outer.trigger, event)
    },
  })
}

const createHandlePointerenter = (tooltip: Tooltip, source: TriggerSource) => (event: PointerEvent) => {
  const { trigger } = source
  const { element } = trigger
  if (!element || trigger.disabled || isTouch(event) || isExpanded(element)) return
  if (!trigger.open) tooltip.skipsDelay = tooltip.group?.skipsDelay
  waitForRest(tooltip.hover, trigger, event, trigger.options.closeOnClick ?? true)
  trackNestedHover(tooltip, trigger, element)
}

const createHandleFocus = (tooltip: Tooltip, source: TriggerSource) => (event: FocusEvent) => {
  const { trigger } = source
  const { element } = trigger
  if (!element) return
  listenUntil(element, ['blur'], { blur: () => isFocused(element) && blurredWithWindow.add(element) })
  if (blurredWithWindow.delete(element) || !isKeyboardFocus(event, element) || isExpanded(element)) return
  tooltip.popup.request(true, { reason: 'trigger-focus', event, trigger })
}

const createHandlePointerdown =
  ({ popup }: Tooltip, source: TriggerSource) =>
  (press: PointerEvent) => {
    const { trigger } = source
    if (!isTouch(press) || trigger.disabled) return
    const open = () => popup.request(true, { reason: 'trigger-press', event: press, trigger })
    waitForLongPress(press, trigger.element!, popup.timer, open)
    // Android fires `contextmenu` for a long press, possibly before our timer ends.
    listenUntil(trigger.element!, ['pointerup', 'pointercancel'], {
      contextmenu(event) {
        event.preventDefault()
        open()
      },
    })
  }

const attributes = (_: Tooltip, open: boolean) => ({ 'data-popup-open': flag(open) })

/**
 * The trigger of a tooltip, which can be any element. It gets no role and is never disabled, because the element has
 * its own purpose. Most triggers are never used, so further listeners are added only on hover or focus.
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
