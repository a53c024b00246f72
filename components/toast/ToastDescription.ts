import { toastTextProps } from '../../composables/useToast/toastProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { toastOf } from './context.js'
import { labelledView, type ToastTypeState } from './views.js'

export type ToastDescriptionProps = NoProps

/**
 * The text of a toast: its slot, or else the toast's `description`. With neither, it renders nothing.
 * @attributes data-type
 */
export const ToastDescription = definePart<ToastDescriptionProps, ToastTypeState, 'p'>({
  name: 'ToastDescription',
  tag: 'p',
  props: {},
  setup: (_, context) =>
    labelledView(
      toastOf(),
      (toast) => toast.description,
      (item, external) => toastTextProps(item, 'description', external),
      context,
    ),
})
