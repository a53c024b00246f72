import type { InjectionKey, Ref } from 'vue'
import { findNearest, givenOwner } from '../../src/reactivity/context.js'
import { managerOf } from './createToastManager.js'
import type { ToastQueue } from './ToastQueue.js'
import type {
  ToastObject,
  UseToastManagerParameters,
  UseToastManagerReturnValue,
} from './useToastManager.types.js'

/** What `useToastManager` needs from a provider. */
export interface ToastSource {
  readonly queue: ToastQueue
  readonly toasts: Readonly<Ref<ToastObject[]>>
}

export const TOAST_SOURCE: InjectionKey<ToastSource> = Symbol()

/** The toasts of the nearest provider, and the functions that add, change and close them. */
export function useToastManager<Data = unknown>(
  parameters: UseToastManagerParameters = {},
): UseToastManagerReturnValue<Data> {
  const source =
    givenOwner(parameters.provider, TOAST_SOURCE, 'useToastManager', 'provider', 'useToast') ??
    findNearest(TOAST_SOURCE)
  if (!source) {
    throw new Error(
      '[Plinth] useToastManager() must be called in a component inside <ToastProvider>, or after useToast(). Elsewhere, use createToastManager().',
    )
  }
  return managerApi<Data>(source)
}

export const managerApi = <Data>({ queue, toasts }: ToastSource) =>
  ({ ...managerOf(queue), toasts }) as UseToastManagerReturnValue<Data>
