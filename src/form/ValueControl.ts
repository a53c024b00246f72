import { nextTick } from 'vue'
import { Controlled } from '../reactivity/Controlled.js'
import type { Cause, Emit } from '../reactivity/emit.js'
import { isSameValue, snapshot } from '../sameValue.js'
import type { Props } from '../types.js'
import type { EditableOptions } from './control.types.js'
import { FormControl } from './FormControl.js'
import type { Surroundings } from './surroundings.js'

export interface ValueOptions extends EditableOptions {
  value?: unknown
  defaultValue?: unknown
}

/** A control with a `value` and a `defaultValue`. */
export abstract class ValueControl<Value, Options extends ValueOptions> extends FormControl<Value, Options> {
  private readonly state: Controlled<unknown>
  private readonly first: unknown
  private asked?: { value: Value; instead: unknown }

  constructor(
    options: Options,
    readonly emit: Emit,
    around: Surroundings,
  ) {
    super(options, around)
    this.state = new Controlled(options, 'value', emit, options.defaultValue)
    this.first = snapshot(this.state.value)
  }

  /** Makes sense of whatever the user has given, or left out. */
  protected abstract accept(given: unknown): Value

  get value() {
    return this.accept(this.state.value)
  }

  get resetValue() {
    return this.accept(this.options.defaultValue ?? this.first)
  }

  /** What the next change builds on. A prop brings its owner's answer only with the next render. */
  protected get latest() {
    const { asked } = this
    return asked && asked.instead === this.state.value ? asked.value : this.value
  }

  request(value: Value, cause: Cause & Props) {
    const instead = this.state.value
    if (!this.state.request(value, cause)) return false
    this.asked = { value, instead }
    void nextTick(() => (this.asked = undefined))
    return true
  }

  /** Reports the end of a change, when its owner has answered, unless the value is as it was `before`. */
  async commitSince(before: Value, cause: Cause) {
    await this.restore()
    if (isSameValue(before, this.value)) return
    this.emit('valueCommitted', this.value, cause)
    this.fire(['change'])
  }
}
