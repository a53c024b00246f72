import type { HoverDelayOptions, TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import { previewCardTrigger } from '../../composables/usePreviewCardTrigger/usePreviewCardTrigger.js'
import type { PreviewCardHandle } from '../../composables/usePreviewCard/usePreviewCard.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { delayDeclarations } from '../popup/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { cardOf } from './context.js'

export interface PreviewCardTriggerProps<Payload = unknown>
  extends TriggerOptions<NoInfer<Payload>>, HoverDelayOptions {
  /** A `usePreviewCard()` result, for a link outside its root. The prop is read only once, during setup. */
  handle?: PreviewCardHandle<Payload>
}

/**
 * The link that a card previews.
 * @attributes data-popup-open
 */
export const PreviewCardTrigger = definePart<PreviewCardTriggerProps, TriggerState, 'a'>({
  name: 'PreviewCardTrigger',
  tag: 'a',
  props: { handle: null, payload: null, disabled: BOOLEAN, ...delayDeclarations },
  setup: (props) => new TriggerView(cardOf(props.handle), previewCardTrigger, props),
}) as unknown as new <Payload = unknown, As extends AnyTag = 'a'>(
  props: GenericProps<PreviewCardTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<PreviewCardTriggerProps<Payload>, TriggerState, As>
