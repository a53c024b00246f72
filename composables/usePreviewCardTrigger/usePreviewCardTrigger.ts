import { isKeyboardFocus } from '../../src/dom/focus.js'
import { listenUntil } from '../../src/dom/listenUntil.js'
import { waitForRest } from '../../src/hover/HoverIntent.js'
import { triggerApi } from '../../src/popup/popupApi.js'
import type { AnyTriggerOptions, TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { findOwner } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { PREVIEW_CARD, type PreviewCard } from '../usePreviewCard/PreviewCard.js'
import type {
  UsePreviewCardTriggerParameters,
  UsePreviewCardTriggerReturnValue,
} from './usePreviewCardTrigger.types.js'

/** One of a card's links. Use it in a component of your own, which then re-renders without the other links. */
export function usePreviewCardTrigger<Payload = unknown>(
  parameters: UsePreviewCardTriggerParameters<Payload> = {},
): UsePreviewCardTriggerReturnValue {
  const options = readParameters<AnyTriggerOptions>(parameters)
  const card = findOwner(parameters.card, PREVIEW_CARD, 'usePreviewCardTrigger', 'card', 'usePreviewCard')
  return triggerApi(card, previewCardTrigger, options, parameters)
}

const createHandlePointerenter = (card: PreviewCard, source: TriggerSource) => (event: PointerEvent) =>
  waitForRest(card.hover, source.trigger, event)

const createHandleFocus = (card: PreviewCard, source: TriggerSource) => (event: FocusEvent) => {
  const { popup } = card
  const { trigger } = source
  if (!trigger.element || !isKeyboardFocus(event, trigger.element)) return

  card.hover.lastMove = undefined
  popup.timer.start(card.delayOf(trigger), () => {
    if (trigger.element?.isConnected) popup.request(true, { reason: 'trigger-focus', event, trigger })
  })
  listenUntil(trigger.element, ['blur'], { blur: () => popup.timer.clear() })
}

const attributes = (_: PreviewCard, open: boolean) => ({ 'data-popup-open': flag(open) })

/**
 * The link that opens a card. A card only previews the link's destination, so the link gets no ARIA attributes. Most
 * links are never hovered, so other listeners are added only when the pointer or focus arrives.
 */
export const previewCardTrigger: TriggerKind<PreviewCard> = {
  attributes,
  props(card, source, external) {
    const own = {
      ref: source.ref,
      ...attributes(card, source.open),
      onPointerenter: createHandlePointerenter(card, source),
      onFocus: createHandleFocus(card, source),
    }
    return mergeInto(own, external)
  },
}
