import { provide, type PublicProps } from 'vue'
import { Toaster } from '../../composables/useToast/Toaster.js'
import { useToasterBehaviours } from '../../composables/useToast/useToast.js'
import type { ToastManagerOption, ToastProviderOptions } from '../../composables/useToast/useToast.types.js'
import { TOAST_SOURCE } from '../../composables/useToastManager/useToastManager.js'
import type { ToastObject } from '../../composables/useToastManager/useToastManager.types.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { defineProvider, type Provider } from '../../src/render/defineProvider.js'

export interface ToastProviderProps<Data = unknown>
  extends Omit<ToastProviderOptions, 'container'>, ToastManagerOption<Data> {}

interface ToastProviderState<Data = unknown> {
  /** The toasts to render, newest first. */
  toasts: ToastObject<Data>[]
}

/** Holds the toasts that the components inside it add, and renders no element. */
export const ToastProvider = defineProvider<ToastProviderProps, ToastProviderState>({
  name: 'ToastProvider',
  props: { limit: Number, timeout: Number, toastManager: null },
  setup(props) {
    const toaster = new Toaster(props, props.toastManager, '<ToastProvider>')
    useToasterBehaviours(toaster)
    provide(TOAST_SOURCE, toaster)
    return lazyState(toaster, { toasts: ({ toasts }: Toaster) => toasts.value })
  },
}) as unknown as new <Data = unknown>(
  props: ToastProviderProps<Data> & PublicProps,
) => InstanceType<Provider<ToastProviderProps<Data>, ToastProviderState<Data>>>
