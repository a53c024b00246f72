import { toastActionProps } from '../../composables/useToast/toastProps.js'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { toastOf } from './context.js'
import { labelledView, type ToastTypeState } from './views.js'

export type ToastActionProps = Omit<ButtonOptions, 'focusableWhenDisabled'>

/**
 * A button that receives the toast's `actionProps`. It shows `actionProps.children`, or else its slot. With neither,
 * it renders nothing.
 * @attributes data-type data-disabled
 */
export const ToastAction = definePart<ToastActionProps, ToastTypeState, 'button'>({
  name: 'ToastAction',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props, context) =>
    labelledView(
      toastOf(),
      (toast) => toast.actionProps?.children,
      (item, external, tag) => toastActionProps(item, props, external, tag),
      context,
      () => !props.asChild,
    ),
})
