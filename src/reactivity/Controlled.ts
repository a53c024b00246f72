import { shallowRef, triggerRef, unref, type ShallowRef } from 'vue'
import type { Props } from '../types.js'
import { emitCancelable, type Cause, type Emit } from './emit.js'

/** A value that is controlled by the user while `options[name]` is defined, and is kept here otherwise. */
export class Controlled<Value> {
  private readonly own: ShallowRef<Value>
  /** True once the user has controlled the value. If they stop, it goes back to `initial`, and not to the stale `own`. */
  private isSuperseded = false

  constructor(
    private readonly options: object,
    private readonly name: string,
    private readonly emit: Emit,
    readonly initial: Value,
    private readonly changeEvent?: string,
  ) {
    this.own = shallowRef(initial) as ShallowRef<Value>
  }

  /** The user's value. It may be a ref, because a template does not unwrap a ref that is a member of a plain object. */
  protected get given() {
    return unref((this.options as Props)[this.name]) as Value | undefined
  }

  get value(): Value {
    const { given } = this
    if (given !== undefined) {
      this.isSuperseded = true
      return given
    }
    const own = this.own.value
    return this.isSuperseded ? this.initial : own
  }

  /** Sets the uncontrolled value, without emitting an event. */
  set(value: Value) {
    const wasSuperseded = this.isSuperseded
    this.isSuperseded = false
    this.own.value = value
    // The value was `initial` until now, so it may have changed even if `own` has not.
    if (wasSuperseded) triggerRef(this.own)
  }

  /** Emits the change event, then applies the change and emits `update:*`. Returns false if a listener cancelled it. */
  request(value: Value, details: Cause & Props) {
    const { emit, name } = this
    if (!emitCancelable(emit, this.changeEvent ?? `${name}Change`, value, details)) return false
    if (this.given === undefined) this.set(value)
    emit(`update:${name}`, value)
    return true
  }
}
