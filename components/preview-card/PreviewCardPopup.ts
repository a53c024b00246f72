import { provide } from 'vue'
import type { PopupState } from '../../composables/popup/popup.types.js'
import { popupProps } from '../../composables/popup/slotProps.js'
import { statusOf } from '../../composables/popup/statusOf.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { SURROUNDING_MENU } from '../popup/views.js'
import { cardOf } from './context.js'

export type PreviewCardPopupProps = NoProps

/**
 * The card itself: the element to style and animate.
 * @attributes data-open data-closed data-side data-align data-alignment data-starting-style
 * data-ending-style data-entering data-exiting
 */
export const PreviewCardPopup = definePart<PreviewCardPopupProps, PopupState>({
  name: 'PreviewCardPopup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const card = cardOf('PreviewCardPopup')
    provide(SURROUNDING_MENU, null)
    return { state: statusOf(card), props: (external) => popupProps(card, external) }
  },
})
