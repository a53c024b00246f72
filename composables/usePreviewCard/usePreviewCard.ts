import { createHandle } from '../../src/reactivity/context.js'
import { popupApi } from '../popup/popupApi.js'
import { sharedOptions } from '../popup/sharedOptions.js'
import { popupProps } from '../popup/slotProps.js'
import { usePopupLifetime } from '../popup/usePopupLifetime.js'
import { PREVIEW_CARD, PreviewCard } from './PreviewCard.js'
import { previewCardTrigger } from './previewCardTrigger.js'
import type { UsePreviewCardParameters, UsePreviewCardReturnValue } from './usePreviewCard.types.js'

/** A card that previews a link, for your own elements. The result is also a `handle` for the card's parts. */
export function usePreviewCard<Payload = unknown>(
  parameters: UsePreviewCardParameters = {},
): UsePreviewCardReturnValue<Payload> {
  const card = usePopupLifetime(new PreviewCard(...sharedOptions(parameters)))
  return createHandle(
    popupApi<PreviewCard, Payload>(card, parameters, previewCardTrigger, popupProps),
    PREVIEW_CARD,
    card,
  )
}
