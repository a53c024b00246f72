import type { PublicProps } from 'vue'
import { PREVIEW_CARD, PreviewCard } from '../../composables/usePreviewCard/PreviewCard.js'
import { usePreviewCardBehaviours } from '../../composables/usePreviewCard/usePreviewCard.js'
import type {
  PreviewCardHandle,
  PreviewCardOptions,
} from '../../composables/usePreviewCard/usePreviewCard.types.js'
import type { PopupEvents } from '../../src/popup/popup.types.js'
import { delayDeclarations, rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { OpenModelProps, RootInstance } from '../popup/parts.types.js'
import { cardOf } from './context.js'

export interface PreviewCardRootProps<Payload = unknown>
  extends PreviewCardOptions, PopupEvents, OpenModelProps {
  /**
   * A `usePreviewCard()` result, to share this card with links elsewhere. The prop is read only once, during setup.
   */
  handle?: PreviewCardHandle<Payload>
}

/** Holds a card's state, and renders no element. The template ref exposes `close()` and `unmount()`. */
export const PreviewCardRoot = defineRoot<PreviewCardRootProps, PreviewCard>({
  name: 'PreviewCardRoot',
  keys: [PREVIEW_CARD],
  props: { ...rootDeclarations, ...delayDeclarations },
  create(props, emit) {
    const card = new PreviewCard(props, emit)
    usePreviewCardBehaviours(card)
    return card
  },
  fromHandle: (handle) => cardOf(handle),
}) as new <Payload = unknown>(
  props: PreviewCardRootProps<Payload> & PublicProps,
) => RootInstance<PreviewCardRootProps<Payload>, Payload>
