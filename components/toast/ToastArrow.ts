import { anchoredState } from '../../src/popup/anchored/anchoredProps.js'
import type { ArrowState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ArrowProps } from '../popup/parts.types.js'
import { arrowView } from '../popup/views.js'
import { toastOf } from './context.js'

export type ToastArrowProps = ArrowProps

/**
 * An arrow that points from an anchored toast to the middle of its anchor.
 * @attributes data-side data-align data-uncentered
 */
export const ToastArrow = definePart<ToastArrowProps, ArrowState>({
  name: 'ToastArrow',
  tag: 'div',
  props: { hideWhenUncentered: BOOLEAN },
  setup(props) {
    const getItem = toastOf()
    return {
      get state() {
        return anchoredState(getItem())
      },
      props: (external) => arrowView(getItem(), props).props(external),
    }
  },
})
