import { distance, isTouch } from '../../src/dom/events.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { openAfterDelay } from '../popup/hoverIntent.js'
import type { TriggerKind } from '../popup/Trigger.js'
import type { PreviewCard } from './PreviewCard.js'

/** Pixels that a resting hand may drift. */
const DRIFT = 3

const attributes = (_: PreviewCard, open: boolean) => ({ 'data-popup-open': flag(open) })

/** The link that opens a card. A card only previews what the link leads to, so it adds no ARIA. */
export const previewCardTrigger: TriggerKind<PreviewCard> = {
  attributes,
  props(card, source, external) {
    const cancel = () => card.timer.clear()
    const own = {
      ref: source.ref,
      ...attributes(card, source.open),
      onPointerenter: (event: PointerEvent) => openAfterDelay(source.trigger, event),
      onPointermove(event: PointerEvent) {
        if (isTouch(event)) return
        if (source.trigger.open) card.pointer = event
        else if (card.timer.pending && card.pointer && distance(card.pointer, event) > DRIFT) {
          openAfterDelay(source.trigger, event)
        }
      },
      onPointerleave() {
        cancel()
        if (!card.open) card.pointer = undefined
      },
      onPointerdown: cancel,
      onBlur: cancel,
      onFocus(event: FocusEvent) {
        const { trigger } = source
        if (!trigger.element?.matches(':focus-visible')) return
        card.pointer = undefined
        card.timer.start(
          card.delay,
          () =>
            trigger.element?.isConnected && card.request(true, { reason: 'trigger-focus', event, trigger }),
        )
      },
    }
    return mergeInto(own, external)
  },
}
