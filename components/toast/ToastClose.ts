import { toastCloseProps } from '../../composables/useToast/toastProps.js'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { toastOf } from './context.js'
import type { ToastTypeState } from './views.js'

export type ToastCloseProps = Omit<ButtonOptions, 'focusableWhenDisabled'>

/**
 * A button that closes a toast.
 * @attributes data-type data-disabled
 */
export const ToastClose = definePart<ToastCloseProps, ToastTypeState, 'button'>({
  name: 'ToastClose',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const getItem = toastOf()
    return {
      get state() {
        return { type: getItem().toast.type }
      },
      props: (external, tag) => toastCloseProps(getItem(), props, external, tag),
    }
  },
})
