import { findOwner } from '../../src/reactivity/context.js'
import { triggerApi } from '../popup/popupApi.js'
import { PREVIEW_CARD } from '../usePreviewCard/PreviewCard.js'
import { previewCardTrigger } from '../usePreviewCard/previewCardTrigger.js'
import type {
  UsePreviewCardTriggerParameters,
  UsePreviewCardTriggerReturnValue,
} from './usePreviewCardTrigger.types.js'

/** One of a card's links, for a component of your own that re-renders alone. */
export function usePreviewCardTrigger<Payload = unknown>(
  parameters: UsePreviewCardTriggerParameters<Payload> = {},
): UsePreviewCardTriggerReturnValue {
  const card = findOwner(parameters.card, PREVIEW_CARD, 'usePreviewCardTrigger', 'card', 'usePreviewCard')
  return triggerApi(card, previewCardTrigger, parameters)
}
