import { EditableValue } from '../reactivity/EditableValue.js'
import type { Cause, Emit } from '../reactivity/emit.js'
import type { Redo } from '../reactivity/PendingChanges.js'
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
  protected readonly state: EditableValue<unknown>
  private readonly first: unknown
  /** Whether its owner has taken a change since the last commit. */
  private hasUncommitted = false

  constructor(
    options: Options,
    readonly emit: Emit,
    around: Surroundings,
  ) {
    super(options, around)
    this.state = new EditableValue<unknown>(options, 'value', emit, options.defaultValue, this)
    this.first = snapshot(this.state.value)
  }

  /** Makes sense of whatever the user has given, or left out. */
  abstract accept(given: unknown): Value

  /** Whether the user types its value. */
  get isTyped() {
    return false
  }

  get value() {
    return this.accept(this.state.value)
  }

  get resetValue() {
    return this.accept(this.options.defaultValue ?? this.first)
  }

  /** What the next change builds on, which a late owner may not have taken yet. */
  get latest() {
    return this.accept(this.state.latest)
  }

  /** Whether it has this value, and no change that its owner has not answered would give it another. */
  staysAt(value: Value, isEqual: (a: unknown, b: unknown) => boolean = isSameValue) {
    return this.state.staysAt((each) => isEqual(value, this.accept(each)))
  }

  request(value: Value, cause: Cause & Props, redo?: Redo<Value>) {
    if (!this.state.request(value, cause, redo as Redo<unknown>)) return false
    void this.state.answer!.then((isTaken) => (this.hasUncommitted ||= isTaken))
    return true
  }

  /** Reports the end of a change, when its owner has answered, unless the value is as it was `before`. */
  async commitSince(before: Value, cause: Cause) {
    const { formTold } = this
    await this.restore()
    // A drag whose last step alone was refused is over now.
    const isTaken = (this.state.isRefused && this.hasUncommitted) || (await formTold)
    // A refusal may be known only once the user has begun another change, which has its own commit.
    if (!isTaken && formTold !== this.formTold) return
    const value = this.accept(this.state.settled)
    const isChange = this.hasUncommitted && !isSameValue(before, value)
    this.hasUncommitted = false
    if (!isChange) return
    this.emit('valueCommitted', value, cause)
    this.fire(['change'])
  }
}
