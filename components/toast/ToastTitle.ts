import { toastTextProps } from '../../composables/useToast/toastProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { toastOf } from './context.js'
import { labelledView, type ToastTypeState } from './views.js'

export type ToastTitleProps = NoProps

/**
 * The heading of a toast: its slot, or else the toast's `title`. With neither, it renders nothing.
 * @attributes data-type
 */
export const ToastTitle = definePart<ToastTitleProps, ToastTypeState, 'h2'>({
  name: 'ToastTitle',
  tag: 'h2',
  props: {},
  setup: (_, context) =>
    labelledView(
      toastOf(),
      (toast) => toast.title,
      (item, external) => toastTextProps(item, 'title', external),
      context,
    ),
})
