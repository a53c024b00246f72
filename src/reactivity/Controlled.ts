import { shallowRef, triggerRef, unref, type ShallowRef } from 'vue'
import type { Props } from '../types.js'
import { announce, type Cause, type Emit } from './emit.js'

/** A value that belongs to the user while they give one as `options[name]`, and to us otherwise. */
export class Controlled<Value> {
  private readonly own: ShallowRef<Value>
  /** Once the user has held the value, what we kept before is stale: taking theirs away means the default. */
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

  /** A template leaves a ref wrapped when it is a member of a plain object. */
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

  /** Sets our own value, with no event. */
  set(value: Value) {
    this.isSuperseded = false
    this.own.value = value
    triggerRef(this.own)
  }

  /** Asks for a change, and tells whether it went uncancelled. */
  request(value: Value, details: Cause & Props) {
    const { emit, name } = this
    if (!announce(emit, this.changeEvent ?? `${name}Change`, value, details)) return false
    if (this.given === undefined) this.set(value)
    emit(`update:${name}`, value)
    return true
  }
}
