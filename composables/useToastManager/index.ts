export { createToastManager } from './createToastManager.js'
export { useToastManager } from './useToastManager.js'
export type {
  ToastOptions,
  ToastObject,
  ToastUpdate,
  ToastPromiseOptions,
  ToastManager,
  UseToastManagerParameters,
  UseToastManagerReturnValue,
} from './useToastManager.types.js'
