import { PREVIEW_CARD } from '../../composables/usePreviewCard/PreviewCard.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { popupProps } from '../../src/popup/slotProps.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { cardOf } from './context.js'

export type PreviewCardPopupProps = NoProps

/**
 * The card itself: the element to style and animate.
 * @attributes data-open data-closed data-side data-align data-alignment data-starting-style
 * data-ending-style data-entering data-exiting data-instant
 */
export const PreviewCardPopup = definePart<PreviewCardPopupProps, PopupState>({
  name: 'PreviewCardPopup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const card = cardOf()
    enclose(PREVIEW_CARD, card)
    return { state: anchoredState(card), props: (external) => popupProps(card, external) }
  },
})
