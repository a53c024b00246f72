import { distance, isTouch } from '../../src/dom/events.js'
import { listenUntil } from '../../src/dom/listenUntil.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { openAfterDelay } from '../popup/hoverIntent.js'
import type { Trigger, TriggerKind } from '../popup/Trigger.js'
import type { PreviewCard } from './PreviewCard.js'

/** Pixels that a resting hand may drift. */
const DRIFT = 3

const attributes = (_: PreviewCard, open: boolean) => ({ 'data-popup-open': flag(open) })

function hover(trigger: Trigger, entering: PointerEvent) {
  const { popup: card, element } = trigger
  if (!element) return
  openAfterDelay(trigger, entering)
  listenUntil(element, 'pointerleave', {
    pointermove(event) {
      if (isTouch(event)) return
      if (trigger.open) card.pointer = event
      else if (card.timer.pending && card.pointer && distance(card.pointer, event) > DRIFT) {
        openAfterDelay(trigger, event)
      }
    },
    pointerdown: () => card.timer.clear(),
    pointerleave() {
      card.timer.clear()
      if (!card.open) card.pointer = undefined
    },
  })
}

function focus(trigger: Trigger, event: FocusEvent) {
  const { popup: card, element } = trigger
  if (!element?.matches(':focus-visible')) return
  card.pointer = undefined
  card.timer.start(
    card.delay,
    () => trigger.element?.isConnected && card.request(true, { reason: 'trigger-focus', event, trigger }),
  )
  listenUntil(element, 'blur', { blur: () => card.timer.clear() })
}

/**
 * The link that opens a card. A card only previews what the link leads to, so it adds no ARIA.
 * Most links are never visited, so each listens for nothing else until the pointer or focus arrives.
 */
export const previewCardTrigger: TriggerKind<PreviewCard> = {
  attributes,
  props(card, source, external) {
    const own = {
      ref: source.ref,
      ...attributes(card, source.open),
      onPointerenter: (event: PointerEvent) => hover(source.trigger, event),
      onFocus: (event: FocusEvent) => focus(source.trigger, event),
    }
    return mergeInto(own, external)
  },
}
