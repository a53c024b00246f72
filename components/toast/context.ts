import { provide, type InjectionKey } from 'vue'
import type { Toaster } from '../../composables/useToast/Toaster.js'
import type { ToastItem } from '../../composables/useToast/ToastItem.js'
import { TOAST_SOURCE } from '../../composables/useToastManager/useToastManager.js'
import type { ToastObject } from '../../composables/useToastManager/useToastManager.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

/**
 * Returns the toast that a part is in. This is a getter because a `v-for` without keys reuses a root for different
 * toasts.
 */
const TOAST_ITEM: InjectionKey<() => ToastItem> = Symbol()

export const toasterOf = () => injectOwner(TOAST_SOURCE, partName(), 'ToastProvider') as Toaster

export const toastOf = () => injectOwner(TOAST_ITEM, partName(), 'ToastRoot')

export interface ToastProp {
  /** One of the provider's `toasts`. */
  toast: ToastObject
}

/** Provides a part's `toast` prop to the parts inside it. */
export function provideToast(props: ToastProp) {
  const name = partName()
  const toaster = toasterOf()
  const getItem = () => toaster.itemOf(props.toast, `<${name}>`)
  getItem()
  provide(TOAST_ITEM, getItem)
  return { toaster, getItem }
}
