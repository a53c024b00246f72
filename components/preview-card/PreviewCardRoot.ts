import type { PublicProps } from 'vue'
import { usePopupLifetime } from '../../composables/popup/usePopupLifetime.js'
import { PREVIEW_CARD, PreviewCard } from '../../composables/usePreviewCard/PreviewCard.js'
import type {
  PreviewCardHandle,
  PreviewCardOptions,
} from '../../composables/usePreviewCard/usePreviewCard.types.js'
import { rootProps } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { RootEvents, RootInstance } from '../popup/parts.types.js'
import { cardOf } from './context.js'

export interface PreviewCardRootProps<Payload = unknown> extends PreviewCardOptions, RootEvents {
  /** A `usePreviewCard()` result, to share this card with links elsewhere. It is read once. */
  handle?: PreviewCardHandle<Payload>
}

/** Holds a card's state, and renders no element. */
export const PreviewCardRoot = defineRoot<PreviewCardRootProps, PreviewCard>({
  name: 'PreviewCardRoot',
  key: PREVIEW_CARD,
  props: { ...rootProps, delay: Number, closeDelay: Number },
  setup: (props, { emit }) =>
    props.handle ? cardOf('PreviewCardRoot', props.handle) : usePopupLifetime(new PreviewCard(props, emit)),
}) as new <Payload = unknown>(
  props: PreviewCardRootProps<Payload> & PublicProps,
) => RootInstance<PreviewCardRootProps<Payload>, Payload>
