import { provide, type InjectionKey } from 'vue'
import type { Toaster } from '../../composables/useToast/Toaster.js'
import type { ToastItem } from '../../composables/useToast/ToastItem.js'
import { TOAST_SOURCE } from '../../composables/useToastManager/useToastManager.js'
import type { ToastObject } from '../../composables/useToastManager/useToastManager.types.js'
import { injectOwner } from '../../src/reactivity/context.js'

/** The toast that a part is in. A list without keys gives its root one toast after another. */
const TOAST_ITEM: InjectionKey<() => ToastItem> = Symbol()

export const toasterOf = (part: string) => injectOwner(TOAST_SOURCE, part, 'ToastProvider') as Toaster

export const toastOf = (part: string) => injectOwner(TOAST_ITEM, part, 'ToastRoot')

export interface ToastProp {
  /** One of the provider's `toasts`. */
  toast: ToastObject
}

/** Makes a part's `toast` that of the parts inside it. */
export function provideToast(part: string, props: ToastProp) {
  const toaster = toasterOf(part)
  const getItem = () => toaster.itemOf(props.toast, `<${part}>`)
  getItem()
  provide(TOAST_ITEM, getItem)
  return { toaster, getItem }
}
