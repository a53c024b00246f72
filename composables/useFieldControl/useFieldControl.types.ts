import type { ComponentPublicInstance, MaybeRefOrGetter } from 'vue'
import type { ControlOptions, DisabledReturnValue, FieldParameter } from '../../src/form/control.types.js'
import type { ElementSlotProps, FunctionRef, Reactive, Resolver } from '../../src/types.js'

export interface UseFieldControlParameters<Value = unknown>
  extends Reactive<Omit<ControlOptions, 'form'>>, FieldParameter {
  /** The control's value, which the field validates and the form submits. Replace an object instead of changing it. */
  value: MaybeRefOrGetter<Value>
  /**
   * The element or component that holds the whole control. An error moves focus into it. By default, the one that has
   * the props from `getControlProps`.
   */
  element?: MaybeRefOrGetter<Element | ComponentPublicInstance | null | undefined>
  /**
   * Called when the form is reset, with the value that the control started with. Without it, that value is written to
   * `value`, if that is a writable ref.
   */
  onReset?: (initialValue: Value) => void
}

export interface UseFieldControlReturnValue extends DisabledReturnValue {
  /** Props for the element or component that takes focus: its id, name, label, descriptions and state. */
  getControlProps: Resolver<ElementSlotProps>
  /** The ref that `getControlProps` binds. */
  controlRef: FunctionRef
}
