import { contentState, toastContentProps } from '../../composables/useToast/toastProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { toastOf } from './context.js'

export type ToastContentProps = NoProps

interface ToastContentState {
  /** Whether the toasts are hovered or focused. */
  expanded: boolean
  /** Whether another toast is in front of it. */
  behind: boolean
}

/**
 * Goes around all that is in a toast, for CSS to fade it while it is behind another.
 * @attributes data-behind data-expanded
 */
export const ToastContent = definePart<ToastContentProps, ToastContentState>({
  name: 'ToastContent',
  tag: 'div',
  isContainer: true,
  props: {},
  setup() {
    const getItem = toastOf()
    return {
      get state() {
        return contentState(getItem())
      },
      props: (external) => toastContentProps(getItem(), external),
    }
  },
})
