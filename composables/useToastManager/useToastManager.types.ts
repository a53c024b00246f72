import type { ButtonHTMLAttributes, HTMLAttributes, Ref, VNode } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'

/** Text or a vnode. Text is never parsed as HTML. */
export type ToastText = string | number | VNode

export interface ToastOptions<Data = unknown> {
  /**
   * Identifies the toast for `update` and `close`. Adding a toast with the id of an existing toast updates that toast.
   */
  id?: string
  /** What `ToastTitle` shows. */
  title?: ToastText
  /** What `ToastDescription` shows. */
  description?: ToastText
  /** Any string, which becomes `data-type`. A `'loading'` toast does not time out. */
  type?: string
  /**
   * How many milliseconds the toast shows for. With 0, it stays until it is closed. The default is the provider's
   * `timeout`.
   */
  timeout?: number
  /**
   * With `'high'`, a screen reader interrupts its speech to announce the toast.
   * @default 'low'
   */
  priority?: 'low' | 'high'
  /** Attributes and listeners for `ToastAction`, with its label as `children`. */
  actionProps?: ButtonHTMLAttributes & { children?: ToastText }
  /** Props for `ToastPositioner`, such as its `anchor`. */
  positionerProps?: Omit<PositionOptions, 'container' | 'keepMounted'> &
    Pick<HTMLAttributes, 'class' | 'style'>
  /** Any data of your own. */
  data?: Data
  /** Called when the toast starts to close. */
  onClose?: () => void
  /** Called when the toast's exit animation has ended. */
  onRemove?: () => void
}

export interface ToastObject<Data = unknown> extends ToastOptions<Data> {
  id: string
  /** `'starting'` until its first frame, and `'ending'` while it animates out. */
  transitionStatus?: 'starting' | 'ending'
  /** Increases by one each time the toast is updated. */
  updateKey: number
  /** Whether the toast is beyond the provider's `limit`, and is waiting to be shown. */
  limited?: boolean
  /** The toast's natural height in pixels, once it has been measured. */
  height?: number
}

export type ToastUpdate<Data = unknown> = Omit<ToastOptions<Data>, 'id'>

/** Either a description, or an object of options. */
type ToastMessage<Data> = string | ToastUpdate<Data>

export interface ToastPromiseOptions<Value, Data = unknown> {
  /** What the toast shows while the promise is pending. */
  loading: ToastMessage<Data>
  /** What the toast shows once the promise is fulfilled. */
  success: ToastMessage<Data> | ((value: Value) => ToastMessage<Data>)
  /** What the toast shows once the promise is rejected. */
  error: ToastMessage<Data> | ((error: unknown) => ToastMessage<Data>)
}

export interface ToastManager<Data = unknown> {
  /** Shows a toast, and returns its id. */
  add: (options: ToastOptions<Data>) => string
  /** Changes a toast, and restarts its timer. */
  update: (id: string, changes: ToastUpdate<Data> | ((toast: ToastObject<Data>) => ToastUpdate<Data>)) => void
  /** Closes the toast with this id, or all toasts if you give no id. */
  close: (id?: string) => void
  /**
   * Shows a toast that is updated when a promise settles. The returned promise settles with the same value or error.
   */
  promise: <Value>(promise: PromiseLike<Value>, options: ToastPromiseOptions<Value, Data>) => Promise<Value>
}

export interface UseToastManagerParameters {
  /** The `useToast()` result whose toasts to manage. The default is the nearest provider. */
  provider?: ToastManager<never> | ToastManager
}

export interface UseToastManagerReturnValue<Data = unknown> extends ToastManager<Data> {
  /** The toasts to render, newest first. It includes up to 50 toasts that are beyond the limit. */
  toasts: Readonly<Ref<ToastObject<Data>[]>>
}
