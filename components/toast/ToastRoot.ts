import type { ToastItem } from '../../composables/useToast/ToastItem.js'
import { toastRootProps } from '../../composables/useToast/toastProps.js'
import type { ToastRootOptions } from '../../composables/useToast/useToast.types.js'
import type { TransitionState } from '../../src/popup/popup.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { definePart } from '../../src/render/definePart.js'
import type { SwipeDirection } from '../../src/swipe/directions.js'
import { provideToast, type ToastProp } from './context.js'
import type { ToastTypeState } from './views.js'

export type ToastRootProps = ToastProp & ToastRootOptions

interface ToastRootState extends ToastTypeState, Pick<TransitionState, 'transitionStatus'> {
  /** Whether the toasts are hovered or focused. */
  expanded: boolean
  /** Whether the toast is over the provider's `limit`, and waits for other toasts to close. */
  limited: boolean
  /** Whether the toast is being swiped. */
  swiping: boolean
  /** The direction in which the toast is being swiped away. */
  swipeDirection: SwipeDirection | undefined
}

const STATE = {
  type: ({ toast }: ToastItem) => toast.type,
  transitionStatus: ({ popup }: ToastItem) => popup.presence.status,
  expanded: ({ owner }: ToastItem) => owner.isExpanded,
  limited: ({ toast }: ToastItem) => !!toast.limited,
  swiping: ({ view }: ToastItem) => !!view.isSwiping,
  swipeDirection: ({ view }: ToastItem) => view.swipeDirection,
}

/**
 * One toast.
 * @attributes data-expanded data-limited data-swipe-direction data-swiping data-type data-starting-style
 * data-ending-style
 * @variables --toast-index --toast-offset-y --toast-height --toast-swipe-movement-x --toast-swipe-movement-y
 */
export const ToastRoot = definePart<ToastRootProps, ToastRootState>({
  name: 'ToastRoot',
  tag: 'div',
  isContainer: true,
  props: { toast: null, swipeDirection: null },
  setup(props) {
    const { getItem } = provideToast(props)
    return {
      get state() {
        return lazyState(getItem(), STATE)
      },
      props: (external) => toastRootProps(getItem(), props, external),
    }
  },
})
