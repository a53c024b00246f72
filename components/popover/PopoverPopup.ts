import { POPOVER } from '../../composables/usePopover/Popover.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { dialogPopupProps } from '../../src/dialog/dialogProps.js'
import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { PopupState } from '../../src/popup/popup.types.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { definePart } from '../../src/render/definePart.js'
import { focusDeclarations } from '../popup/declarations.js'
import { popoverOf } from './context.js'

export type PopoverPopupProps = DialogFocusOptions

/**
 * The popover itself: the element to style and animate. Without a title, the trigger provides its accessible name.
 * @attributes data-open data-closed data-side data-align data-starting-style data-ending-style data-instant
 */
export const PopoverPopup = definePart<PopoverPopupProps, PopupState>({
  name: 'PopoverPopup',
  tag: 'div',
  isContainer: true,
  props: focusDeclarations,
  setup(props) {
    const popover = popoverOf()
    popover.popupPart = props
    enclose(POPOVER, popover)
    return { state: anchoredState(popover), props: (external) => dialogPopupProps(popover, external) }
  },
})
