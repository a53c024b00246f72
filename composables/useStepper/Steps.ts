import { shallowReactive, toRaw } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { StepOptions, StepperOptions } from './useStepper.types.js'

/** The order of a stepper's steps, which one is active, and which are completed or can be reached. */
export class Steps {
  readonly state: EditableValue<unknown>
  /** The steps that the user has left forwards, after their checks. */
  readonly passed = shallowReactive(new Set<unknown>())
  private lastIndex = 0

  constructor(
    private readonly options: StepperOptions<unknown>,
    emit: Emit,
    private readonly list: MemberList<StepOptions>,
  ) {
    this.state = new EditableValue(options, 'value', emit, options.defaultValue)
  }

  get keys() {
    return this.list.all.map(({ value }) => toRaw(value))
  }

  /** The active step. If the model names no step, it is the first, or the one in the place of a removed step. */
  get value(): unknown {
    const given = toRaw(this.state.value) ?? null
    const { keys } = this
    if (given === null) return this.first
    if (keys.includes(given)) this.lastIndex = keys.indexOf(given)
    else if (this.list.isComplete) return keys[this.lastIndex] ?? keys.at(-1) ?? null
    return given
  }

  get index() {
    return this.keys.indexOf(this.value)
  }

  get first() {
    return this.enabled[0] ?? null
  }

  get previous() {
    const { keys, index } = this
    return this.enabled.findLast((key) => keys.indexOf(key) < index)
  }

  get next() {
    return this.index < 0 ? undefined : this.enabled.find((key) => this.isAhead(key))
  }

  get isLast() {
    return this.index >= 0 && this.next === undefined
  }

  private get enabled() {
    return this.keys.filter((key) => !this.optionsOf(key)?.disabled)
  }

  /** While a server has not come to the active step yet, no step that it knows is ahead. */
  isAhead(key: unknown) {
    return this.index >= 0 && this.keys.indexOf(key) > this.index
  }

  isCompleted(key: unknown) {
    const { completed, disabled } = this.optionsOf(key) ?? {}
    const isBehind = key !== this.value && !this.isAhead(key)
    return completed ?? (!disabled && (this.passed.has(key) || (!!this.options.linear && isBehind)))
  }

  /** The active step, and the enabled steps between it and `key`. */
  before(key: unknown) {
    const { keys, value } = this
    return [
      value,
      ...this.enabled.filter((each) => this.isAhead(each) && keys.indexOf(each) < keys.indexOf(key)),
    ]
  }

  isReachable(key: unknown) {
    if (this.optionsOf(key)?.disabled) return false
    const skipped = this.options.linear ? this.before(key).slice(1) : []
    return skipped.every((each) => this.isCompleted(each))
  }

  private optionsOf(key: unknown) {
    return this.list.all.find(({ value }) => toRaw(value) === key)
  }
}
