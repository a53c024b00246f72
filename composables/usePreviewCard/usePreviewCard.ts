import { onScopeDispose, watchEffect } from 'vue'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { lineAt } from '../../src/anchor/virtualAnchors.js'
import { hasSelection } from '../../src/dom/selection.js'
import { useFocusLeft } from '../../src/layers/focusOut.js'
import { anchoredApi } from '../../src/popup/anchored/anchoredApi.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import type { Popup } from '../../src/popup/Popup.js'
import { shareOptions } from '../../src/popup/sharedOptions.js'
import { popupProps, useSlotAttributes } from '../../src/popup/slotProps.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { useCloseOnLeave } from '../../src/popup/useCloseOnLeave.js'
import { useDismissal } from '../../src/popup/useDismissal.js'
import { Viewport } from '../../src/popup/viewport/Viewport.js'
import { asHandle } from '../../src/reactivity/context.js'
import { previewCardTrigger } from '../usePreviewCardTrigger/usePreviewCardTrigger.js'
import { PREVIEW_CARD, PreviewCard } from './PreviewCard.js'
import type {
  PreviewCardOptions,
  PreviewCardPositionOptions,
  UsePreviewCardParameters,
  UsePreviewCardReturnValue,
} from './usePreviewCard.types.js'

/** A card that previews a link, for your own elements. The result is also a `handle` for the card's parts. */
export function usePreviewCard<Payload = unknown>(
  parameters: UsePreviewCardParameters = {},
): UsePreviewCardReturnValue<Payload> {
  const { options, emit, addRootProps } = shareOptions<PreviewCardOptions & PreviewCardPositionOptions>(
    parameters,
    [...OFFSETS, 'alignmentOffset'],
  )
  const card = new PreviewCard(options, emit, { position: options, addRootProps })
  const viewport = new Viewport(card)
  usePreviewCardBehaviours(card, () => viewport.follow())

  const result = anchoredApi<Payload>(card, parameters, {
    triggerProps: useTriggerProps(card, previewCardTrigger),
    popupProps: (external) => popupProps(card, external),
    viewport,
  })
  return asHandle(result, PREVIEW_CARD, card)
}

/** All the behaviours of a card. While the card is closed, only its presence runs. */
export function usePreviewCardBehaviours(card: PreviewCard, alsoWhileShowing?: () => void) {
  const { popup, anchoring } = card

  popup.follow(() => {
    const { hover } = card
    useSlotAttributes(card)
    useHoveredLine(card)
    useAnchor(popup, anchoring)

    popup.whileOpen((surface) => {
      useDismissal(popup, surface, { isHint: true })
      useFocusLeft({
        surface,
        isOwn: (path) => path.includes(popup.triggerElement!),
        onFocusOut: (event) => popup.close('focus-out', event),
      })
      useCloseOnLeave(
        card,
        surface,
        (_, hasVisited) => !isInUse(popup, surface) && (popup.isHovered || hasVisited || !!hover.lastMove),
      )
    })

    alsoWhileShowing?.()
    onScopeDispose(() => (hover.lastMove = undefined))
  })
}

/** Whether the card stays open without the pointer, because keyboard focus opened it or text in it is selected. */
const isInUse = ({ view }: Popup, surface: HTMLElement) =>
  view.cause?.reason === 'trigger-focus' || hasSelection(surface)

/**
 * Anchors the card to the hovered line of a link that wraps. The anchor is kept on closing, so the exit does not jump.
 */
function useHoveredLine({ popup, anchoring }: PreviewCard) {
  watchEffect(() => {
    const { open, isHovered, triggerElement, view } = popup
    if (!open) return
    anchoring.state.spot =
      isHovered && triggerElement ? lineAt(triggerElement, view.cause!.event as PointerEvent) : undefined
  })
}
