import { computed, shallowReactive, toRaw, watch } from 'vue'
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

  private readonly byKey = computed(
    () => new Map(this.list.all.map((options, index) => [toRaw(options.value), { options, index }])),
  )
  private readonly enabled = computed(() => this.keys.filter((key) => !this.isDisabled(key)))
  /** In a linear stepper, the last step that can be chosen: the first one ahead that is not completed. */
  private readonly frontier = computed(() =>
    this.options.linear ? this.ahead.find((key) => !this.isCompleted(key)) : undefined,
  )

  constructor(
    private readonly options: StepperOptions<unknown>,
    emit: Emit,
    private readonly list: MemberList<StepOptions>,
  ) {
    this.state = new EditableValue(options, 'value', emit, options.defaultValue)
    // The model follows when its step is removed, or the stepper would jump back if that step returned.
    watch(this.byKey, (now, before) => {
      const given = toRaw(this.state.value)
      if (before.has(given) && !now.has(given) && now.size)
        this.state.request(this.value, { reason: 'missing' })
    })
  }

  get keys() {
    return this.list.all.map(({ value }) => toRaw(value))
  }

  /** The active step. If the model names no step, it is the first, or the one in the place of a removed step. */
  get value(): unknown {
    const given = toRaw(this.state.value) ?? null
    if (given === null) return this.first
    if (this.indexOf(given) >= 0) this.lastIndex = this.indexOf(given)
    else if (this.list.isComplete) return this.keys[this.lastIndex] ?? this.keys.at(-1) ?? null
    return given
  }

  get index() {
    return this.indexOf(this.value)
  }

  get first() {
    return this.enabled.value[0] ?? null
  }

  get previous() {
    return this.enabled.value.findLast((key) => this.indexOf(key) < this.index)
  }

  get next() {
    return this.ahead[0]
  }

  get isLast() {
    return this.index >= 0 && this.next === undefined
  }

  private get ahead() {
    return this.enabled.value.filter((key) => this.isAhead(key))
  }

  indexOf(key: unknown) {
    return this.byKey.value.get(key)?.index ?? -1
  }

  /** While a server has not come to the active step yet, no step that it knows is ahead. */
  isAhead(key: unknown) {
    return this.index >= 0 && this.indexOf(key) > this.index
  }

  isCompleted(key: unknown): boolean {
    const isBehind = key !== this.value && !this.isAhead(key)
    const isPassed = this.passed.has(key) || (!!this.options.linear && isBehind)
    return this.byKey.value.get(key)?.options.completed ?? (isPassed && !this.isDisabled(key))
  }

  isReachable(key: unknown) {
    const frontier = this.frontier.value
    const isBeyond = frontier !== undefined && this.indexOf(key) > this.indexOf(frontier)
    return this.indexOf(key) >= 0 && !this.isDisabled(key) && !isBeyond
  }

  /** The active step, and the enabled steps between it and `key`. */
  before(key: unknown) {
    return [this.value, ...this.ahead.filter((each) => this.indexOf(each) < this.indexOf(key))]
  }

  private isDisabled(key: unknown) {
    return !!this.byKey.value.get(key)?.options.disabled
  }
}
