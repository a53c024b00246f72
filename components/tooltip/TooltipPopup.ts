import { tooltipPopupProps } from '../../composables/useTooltip/useTooltip.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { tooltipOf } from './context.js'

export type TooltipPopupProps = NoProps

/**
 * The tooltip itself: the element to style and animate.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style data-instant
 */
export const TooltipPopup = definePart<TooltipPopupProps, PopupState>({
  name: 'TooltipPopup',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const tooltip = tooltipOf()
    return { state: anchoredState(tooltip), props: (external) => tooltipPopupProps(tooltip, external) }
  },
})
