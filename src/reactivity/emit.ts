import {
  callWithAsyncErrorHandling,
  ErrorCodes,
  getCurrentInstance,
  isReadonly,
  isRef,
  toHandlerKey,
} from 'vue'
import type { Props } from '../types.js'

/** How a behaviour sends events to the user: a component's `emit`, or `emitTo` for a composable. */
export type Emit = (event: string, ...args: unknown[]) => void

/** What led to a change. */
export type Cause<Reason extends string = string> = { reason: Reason; event?: Event }

/**
 * Makes an `emit` for a composable. It calls the `on*` parameters, and for `update:*` it writes to the ref, if that is
 * writable.
 */
export function emitTo(parameters: object): Emit {
  const instance = getCurrentInstance()
  return (event, ...args) => {
    const model = event.split('update:')[1]
    const target = (parameters as Props)[model ?? toHandlerKey(event)]
    if (model) {
      if (isRef(target) && !isReadonly(target)) target.value = args[0]
    } else if (typeof target === 'function') {
      callWithAsyncErrorHandling(target, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, args)
    }
  }
}

/** Emits a change event that has `cancel()` in its details. Returns false if a listener called that. */
export function emitCancelable(emit: Emit, name: string, value: unknown, details: Cause & Props) {
  let isAllowed = true
  emit(name, value, { ...details, cancel: () => void (isAllowed = false) })
  return isAllowed
}
