import { contentState, toastContentProps } from '../../composables/useToast/toastProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { toastOf } from './context.js'

export type ToastContentProps = NoProps

interface ToastContentState {
  /** Whether the toasts are hovered or focused. */
  expanded: boolean
  /** Whether another toast is in front of this toast. */
  behind: boolean
}

/**
 * A wrapper for a toast's content, so that CSS can fade the content while the toast is behind another toast.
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
