import {
  callWithAsyncErrorHandling,
  ErrorCodes,
  getCurrentInstance,
  isReadonly,
  isRef,
  toHandlerKey,
} from 'vue'
import type { Props } from '../types.js'

/** How behaviour reports to its user: a component's `emit`, or `emitTo` for a composable. */
export type Emit = (event: string, ...args: unknown[]) => void

/** What led to a change. */
export type Cause<Reason extends string = string> = { reason: Reason; event?: Event }

/** Turns events into calls of `on*` parameters, and `update:*` into writes to refs that allow them. */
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

/** Emits a change event, and tells whether the change may go ahead. */
export function announce(emit: Emit, name: string, value: unknown, details: Cause & Props) {
  let isAllowed = true
  emit(name, value, { ...details, cancel: () => void (isAllowed = false) })
  return isAllowed
}
