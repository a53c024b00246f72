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
  /** Whether the model's owner has accepted a change since the last `valueCommitted`. */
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

  /** Converts whatever the app has given as the model, even `undefined`, to a valid value. */
  abstract accept(given: unknown): Value

  /** Whether the user types the control's value. */
  get isTyped() {
    return false
  }

  get value() {
    return this.accept(this.state.value)
  }

  get resetValue() {
    return this.accept(this.options.defaultValue ?? this.first)
  }

  /** The value that the next change builds on. An owner that answers late may not have accepted it yet. */
  get latest() {
    return this.accept(this.state.latest)
  }

  /** Whether the control has this value now, and will still have it when the owner answers any pending change. */
  staysAt(value: Value, isEqual: (a: unknown, b: unknown) => boolean = isSameValue) {
    return this.state.staysAt((each) => isEqual(value, this.accept(each)))
  }

  request(value: Value, cause: Cause & Props, redo?: Redo<Value>) {
    if (!this.state.request(value, cause, redo as Redo<unknown>)) return false
    void this.state.answer!.then((isTaken) => (this.hasUncommitted ||= isTaken))
    return true
  }

  /** Emits `valueCommitted` and fires `change` once the owner has answered, unless the value still equals `before`. */
  async commitSince(before: Value, cause: Cause) {
    const { eventsFired } = this
    await this.restore()
    // If the owner refused only the last step of a drag, the earlier steps are committed without waiting.
    const isTaken = (this.state.isRefused && this.hasUncommitted) || (await eventsFired)
    // A refusal may be known only once the user has begun another change, which has its own commit.
    if (!isTaken && eventsFired !== this.eventsFired) return
    const value = this.accept(this.state.settled)
    const isChange = this.hasUncommitted && !isSameValue(before, value)
    this.hasUncommitted = false
    if (!isChange) return
    this.emit('valueCommitted', value, cause)
    this.fire(['change'])
  }
}
