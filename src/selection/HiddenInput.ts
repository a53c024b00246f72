import type { NativeInput } from '../form/control.types.js'
import { dispatchNativeEvents, type NativeEventType } from '../form/nativeEvents.js'
import type { Emit } from '../reactivity/emit.js'

interface Owner {
  readonly emit: Emit
  readonly value: unknown
}

/**
 * The hidden input that stands for a control in its form, and that dispatches the control's native events. The
 * control's visible element may be a text input, whose `value` is the typed text and not the control's value.
 */
export class HiddenInput {
  element?: NativeInput
  /** True while the control dispatches `input` or `change` itself, so that its own listeners ignore the event. */
  isDispatching = false

  constructor(private readonly owner: Owner) {}

  dispatch(types: NativeEventType[], target = this.element) {
    this.isDispatching = true
    if (target) dispatchNativeEvents(target, types)
    this.isDispatching = false
    for (const type of types) this.owner.emit(type, this.owner.value)
  }
}
