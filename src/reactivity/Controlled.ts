import { shallowRef, toRaw, triggerRef, type ShallowRef } from 'vue'
import type { Props } from '../types.js'
import { announce, type Emit } from './emit.js'
import { readData } from './readData.js'

/** A value that belongs to the user while they give one as `options[name]` or `v-model`, and to us otherwise. */
export class Controlled<Value> {
  private readonly own: ShallowRef<Value>
  /** Once the user has held the value, what we kept before is stale: taking theirs away means the default. */
  private superseded = false

  constructor(
    private readonly options: object,
    private readonly name: string,
    private readonly emit: Emit,
    readonly initial: Value,
    private readonly changeEvent?: string,
  ) {
    this.own = shallowRef(initial) as ShallowRef<Value>
  }

  private get hasModel() {
    return 'modelValue' in toRaw(this.options)
  }

  private get given() {
    const options = this.options as Props
    const given = readData(options, this.name)
    return (given === undefined && this.hasModel ? options.modelValue : given) as Value | undefined
  }

  get value(): Value {
    const { given } = this
    if (given !== undefined) {
      this.superseded = true
      return given
    }
    const own = this.own.value
    return this.superseded ? this.initial : own
  }

  /** Sets our own value, with no event. */
  set(value: Value) {
    this.superseded = false
    this.own.value = value
    triggerRef(this.own)
  }

  /** Asks for a change, and tells whether it went uncancelled. */
  request(value: Value, reason: string, event?: Event) {
    const { emit, name } = this
    if (!announce(emit, this.changeEvent ?? `${name}Change`, value, { reason, event })) return false
    if (this.given === undefined) this.set(value)
    emit(`update:${name}`, value)
    if (this.hasModel) emit('update:modelValue', value)
    return true
  }
}
