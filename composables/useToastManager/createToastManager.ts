import { linkHandle } from '../../src/reactivity/context.js'
import { peek } from '../../src/reactivity/effects.js'
import { TOAST_QUEUE, ToastQueue } from './ToastQueue.js'
import type { ToastManager, ToastPromiseOptions, ToastUpdate } from './useToastManager.types.js'

/**
 * Creates a toast manager that works outside components. Pass it to a provider, which shows its toasts, including those
 * added before the provider mounted.
 */
export function createToastManager<Data = unknown>(): ToastManager<Data> {
  const queue = new ToastQueue()
  return linkHandle(managerOf(queue) as ToastManager<Data>, TOAST_QUEUE, queue)
}

const toOptions = (message: string | ToastUpdate) =>
  typeof message === 'string' ? { description: message } : message

export function managerOf(queue: ToastQueue): ToastManager {
  // These may be called from an effect. `peek` stops that effect from depending on the toasts.
  const add: ToastManager['add'] = (options) => peek(() => queue.add(options))
  const update: ToastManager['update'] = (id, changes) => peek(() => queue.update(id, changes))
  const close: ToastManager['close'] = (id) => peek(() => queue.close(id))

  async function promise<Value>(
    pending: PromiseLike<Value>,
    { loading, success, error }: ToastPromiseOptions<Value>,
  ) {
    const id = add({ ...toOptions(loading), type: 'loading' })
    const show = (type: string, message: string | ToastUpdate) =>
      update(id, { type, timeout: undefined, ...toOptions(message) })

    function showError(reason: unknown) {
      try {
        show('error', typeof error === 'function' ? error(reason) : error)
      } catch (failure) {
        // The `error` function threw, so there is no message to show. Close the toast, because a loading toast never
        // times out.
        close(id)
        throw failure
      }
    }

    try {
      const value = await pending
      show('success', typeof success === 'function' ? success(value) : success)
      return value
    } catch (reason) {
      showError(reason)
      throw reason
    }
  }

  return { add, update, close, promise }
}
