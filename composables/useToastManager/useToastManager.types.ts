import type { ButtonHTMLAttributes, HTMLAttributes, Ref, VNode } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'

/** Text, which is never read as HTML, or a vnode. */
export type ToastText = string | number | VNode

export interface ToastOptions<Data = unknown> {
  /** Names it, to update or close it by. Adding an id that is showing changes that toast in place. */
  id?: string
  /** What `ToastTitle` shows. */
  title?: ToastText
  /** What `ToastDescription` shows. */
  description?: ToastText
  /** Any word, for `data-type`. A `'loading'` toast does not time out. */
  type?: string
  /** Milliseconds on the screen before it closes, or 0 for no limit. By default, the provider's. */
  timeout?: number
  /**
   * With `'high'`, its announcement interrupts.
   * @default 'low'
   */
  priority?: 'low' | 'high'
  /** Attributes and listeners for `ToastAction`, with its label as `children`. */
  actionProps?: ButtonHTMLAttributes & { children?: ToastText }
  /** Props for `ToastPositioner`, such as its `anchor`. */
  positionerProps?: Omit<PositionOptions, 'container' | 'keepMounted'> &
    Pick<HTMLAttributes, 'class' | 'style'>
  /** Anything of your own. */
  data?: Data
  /** It has started to close. */
  onClose?: () => void
  /** Its exit has ended. */
  onRemove?: () => void
}

export interface ToastObject<Data = unknown> extends ToastOptions<Data> {
  id: string
  /** `'starting'` until its first frame, and `'ending'` while it animates out. */
  transitionStatus?: 'starting' | 'ending'
  /** Goes up by one each time that it changes. */
  updateKey: number
  /** Whether it is beyond the provider's `limit`, and waits its turn. */
  limited?: boolean
  /** Its own height in pixels, once it has been measured. */
  height?: number
}

export type ToastUpdate<Data = unknown> = Omit<ToastOptions<Data>, 'id'>

/** A description alone, or all options. */
type ToastMessage<Data> = string | ToastUpdate<Data>

export interface ToastPromiseOptions<Value, Data = unknown> {
  /** What it shows while the promise is pending. */
  loading: ToastMessage<Data>
  /** What it shows once the promise is fulfilled. */
  success: ToastMessage<Data> | ((value: Value) => ToastMessage<Data>)
  /** What it shows once the promise is rejected. */
  error: ToastMessage<Data> | ((error: unknown) => ToastMessage<Data>)
}

export interface ToastManager<Data = unknown> {
  /** Shows a toast, and returns its id. */
  add: (options: ToastOptions<Data>) => string
  /** Changes a toast, and gives it its whole time again. */
  update: (id: string, changes: ToastUpdate<Data> | ((toast: ToastObject<Data>) => ToastUpdate<Data>)) => void
  /** Closes a toast, or without an id all of them. */
  close: (id?: string) => void
  /** Shows one toast that follows a promise. The result settles as that does. */
  promise: <Value>(promise: PromiseLike<Value>, options: ToastPromiseOptions<Value, Data>) => Promise<Value>
}

export interface UseToastManagerParameters {
  /** The `useToast()` result whose toasts to manage. By default, the nearest provider's. */
  provider?: ToastManager<never> | ToastManager
}

export interface UseToastManagerReturnValue<Data = unknown> extends ToastManager<Data> {
  /** The toasts to render, newest first. Of those beyond the limit, it has the 50 that are next in turn. */
  toasts: Readonly<Ref<ToastObject<Data>[]>>
}
