import type { ComponentPublicInstance, MaybeRefOrGetter, Ref } from 'vue'
import type { Container } from '../../src/dom/toElement.js'
import type { SwipeDirection } from '../../src/swipe/directions.js'
import type {
  ElementRef,
  ElementSlotProps,
  ExternalProps,
  FunctionRef,
  Reactive,
  Resolver,
  SlotProps,
} from '../../src/types.js'
import type {
  ToastManager,
  ToastObject,
  UseToastManagerReturnValue,
} from '../useToastManager/useToastManager.types.js'

export interface ToastProviderOptions {
  /**
   * How many toasts show at once. Older toasts are marked `limited`, and their timers are paused until they show again.
   * @default 3
   */
  limit?: number
  /**
   * How many milliseconds a toast shows for. With 0, it stays until it is closed.
   * @default 5000
   */
  timeout?: number
  /**
   * Where the viewport is teleported to. The default is the body, or the native modal dialog or fullscreen element
   * while there is one.
   */
  container?: MaybeRefOrGetter<Container | ComponentPublicInstance | null | undefined>
}

export interface ToastManagerOption<Data = unknown> {
  /** A `createToastManager()` result, to add toasts from outside components. It is read once. */
  toastManager?: ToastManager<Data>
}

export interface ToastRootOptions {
  /**
   * The directions in which a swipe closes the toast.
   * @default ['down', 'right']
   */
  swipeDirection?: SwipeDirection | readonly SwipeDirection[]
}

export interface UseToastParameters<Data = unknown>
  extends
    Reactive<Omit<ToastProviderOptions, 'container'>>,
    Pick<ToastProviderOptions, 'container'>,
    ToastManagerOption<Data> {
  /** A ref of your own that also receives the viewport element. */
  viewportRef?: ElementRef
}

/** A resolver for a part of one toast. */
export type ToastResolver<Own = ElementSlotProps> = <External extends ExternalProps = Record<never, never>>(
  toast: ToastObject,
  externalProps?: External,
) => SlotProps<Own, External>

export interface UseToastReturnValue<Data = unknown> extends UseToastManagerReturnValue<Data> {
  /** Whether the toasts are hovered or focused, and their timers paused. */
  expanded: Readonly<Ref<boolean>>
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for the region around the toasts. Render it even while there are no toasts. */
  getViewportProps: Resolver<ElementSlotProps>
  /** Props for a toast. You can pass `swipeDirection` with your own props. */
  getRootProps: ToastResolver
  /** Props for the wrapper around a toast's content. */
  getContentProps: ToastResolver
  /** Props for a toast's heading. */
  getTitleProps: ToastResolver
  /** Props for a toast's text. */
  getDescriptionProps: ToastResolver
  /** Props for a toast's action button. They include the toast's `actionProps`. */
  getActionProps: ToastResolver<object>
  /** Props for a button that closes a toast. */
  getCloseProps: ToastResolver<object>
  /** Props for a wrapper that positions a toast according to its `positionerProps`. */
  getPositionerProps: ToastResolver
  /** Props for the arrow of a toast that has a positioner. */
  getArrowProps: ToastResolver
  /** The ref that `getViewportProps` binds. */
  viewportRef: FunctionRef
}

export type UseToastViewportSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastContentSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastTitleSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastDescriptionSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastActionSlotProps<External = object> = SlotProps<object, External>
export type UseToastCloseSlotProps<External = object> = SlotProps<object, External>
export type UseToastPositionerSlotProps<External = object> = SlotProps<ElementSlotProps, External>
export type UseToastArrowSlotProps<External = object> = SlotProps<ElementSlotProps, External>
