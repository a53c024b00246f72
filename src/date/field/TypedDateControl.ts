import { computed, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import type { NativeInput } from '../../form/control.types.js'
import type { Cause } from '../../reactivity/emit.js'
import type { Redo } from '../../reactivity/PendingChanges.js'
import { stableComputed } from '../../reactivity/stableComputed.js'
import { Timer } from '../../Timer.js'
import type { Dates } from '../date.types.js'
import { DateControl } from '../DateControl.js'
import { isWholeRange } from '../model.js'
import type { DateProblem } from '../problems.js'
import { dateTextFor } from '../text/DateText.js'
import { joinParts } from '../valueFormat.js'
import { secondsPastStep } from './stepping.js'

/** What an input holds while the model does not. */
interface Entry {
  /** The text as it was typed. Without it, the input shows `value` in its format. */
  text?: string
  /** It is empty if the text is blank or unreadable. */
  value: string
  /** True until the user leaves the input or presses Enter. */
  isDraft?: boolean
}

const isUnreadable = (entry?: Entry) => !!entry?.text?.trim() && !entry.value

/** A date control with one input, or with two for a range. An index is 0 for the start and 1 for the end. */
export class TypedDateControl extends DateControl {
  readonly textInputs = shallowReactive<(NativeInput | undefined)[]>([])
  /** True while focus is in one of the inputs, or moves between them. */
  readonly isInInputs = shallowRef(false)
  private readonly entries = shallowRef<(Entry | undefined)[]>([])
  /** Runs while the text is kept for the submission that Enter starts. */
  private readonly submitting = new Timer()
  private readonly currentText = computed(() => dateTextFor(this.locale, this.scale, this.options))
  private readonly currentDates = stableComputed(() => this.withEntries(this.value))

  constructor(...parameters: ConstructorParameters<typeof DateControl>) {
    super(...parameters)
    // A value that the app sets replaces what the user has typed.
    watch(
      () => this.value,
      () => (this.state.author === 'app' || this.submitting.pending) && this.dropEntries(),
    )
    onScopeDispose(() => this.submitting.clear(), true)
  }

  override get isTyped() {
    return true
  }

  override get dates() {
    return this.currentDates.value
  }

  override get author() {
    return this.entries.value.length ? 'user' : super.author
  }

  override get filled() {
    return super.filled || this.isUnreadable
  }

  get isUnreadable() {
    return this.entries.value.some(isUnreadable)
  }

  /** Text is not wrong while it is being typed, nor a range while its other end is. */
  override get shownProblem() {
    const problem = super.shownProblem
    const isEarly = problem?.isIncomplete
      ? this.isInInputs.value
      : this.entries.value.some((each) => each?.isDraft)
    return isEarly ? undefined : problem
  }

  /** Whether the control has text inputs. */
  get hasInput() {
    return true
  }

  /**
   * True before hydration, when no script copies the text to the hidden inputs. The visible inputs are then submitted
   * instead, so they show ISO.
   */
  get isSentAsText() {
    return this.isStatic && this.hasInput && !!this.name && this.isEditable
  }

  get placeholder() {
    return this.currentText.value.placeholder
  }

  override focus() {
    const input = this.textInputs[this.problem?.index ?? 0] ?? this.textInputs.find(Boolean)
    if (input) input.focus()
    else super.focus()
  }

  partsOf(value: string) {
    return this.currentText.value.partsOf(value, this.today.day)
  }

  override textOf(value: string) {
    return value && joinParts(this.partsOf(value))
  }

  textAt(index: number) {
    return this.entries.value[index]?.text ?? this.textOf(this.dates[index] ?? '')
  }

  /** The value that the next step of an input builds on. */
  latestAt(index: number) {
    return this.withEntries(this.latest)[index] ?? ''
  }

  parse(text: string, index: number) {
    return this.currentText.value.parser.parse(text, { today: this.today.day, current: this.latest[index] })
  }

  /** Handles a change that the user made to an input's text. */
  type(index: number, text: string) {
    this.setEntry(index, { text, value: this.parse(text, index), isDraft: true })
  }

  /** Gives the model what was typed. With `isSubmitting`, a form sends it even if the model's owner answers late. */
  finishTyping(cause: Cause, isSubmitting = false) {
    const typed = this.entries.value
    // An owner may accept one end of a range only after the user has typed the other.
    const redo = (dates: Dates) => dates.map((value, index) => typed[index]?.value ?? value)
    const isOneEnd = this.mode === 'range' && typed.filter((entry) => entry?.value).length === 1
    if (typed.some((entry) => entry?.isDraft)) this.commit(cause, isOneEnd ? redo : undefined, isSubmitting)
  }

  /** Sets one input's value by a step. `redo` makes the same step from another value. */
  stepTo(index: number, value: string, cause: Cause, redo: Redo<string>) {
    this.setEntry(index, { value })
    this.commit(cause, (dates) => (dates[index] ? dates.with(index, redo(dates[index])) : dates))
  }

  override choose(dates: Dates, cause: Cause, redo?: Redo<Dates>) {
    const isAllowed = super.choose(dates, cause, redo)
    if (isAllowed) this.dropEntries()
    return isAllowed
  }

  protected override reset(event: Event) {
    this.dropEntries()
    super.reset(event)
  }

  protected override findProblem(): DateProblem | undefined {
    const { messages, scale } = this
    const index = this.entries.value.findIndex(isUnreadable)
    if (index >= 0) {
      const example = this.textOf(scale.fromWall(`${this.today.day.slice(0, 4)}-12-31T14:30`))
      const message = scale.isTimeOnly
        ? (messages.invalidTime?.(example) ?? `Enter a time, such as ${example}.`)
        : (messages.invalidDate?.(example) ?? `Enter a date, such as ${example}.`)
      return { flag: 'badInput', message, index }
    }
    const problem = super.findProblem()
    if (problem || !this.dates.some((value) => secondsPastStep(this, value))) return problem
    return {
      flag: 'stepMismatch',
      message: messages.stepMismatch ?? 'Enter one of the allowed values.',
      index: 0,
    }
  }

  private withEntries(dates: Dates): Dates {
    const entries = this.entries.value
    if (!entries.length) return dates
    const merged = (this.mode === 'range' ? [0, 1] : [0]).map(
      (index) => entries[index]?.value ?? dates[index] ?? '',
    )
    return merged.some(Boolean) ? merged : []
  }

  private commit(cause: Cause, redo?: Redo<Dates>, isSubmitting = false) {
    const entered = this.withEntries(this.latest)
    const isWhole = !this.isUnreadable && (this.mode !== 'range' || !entered.length || isWholeRange(entered))
    const keep = (entry: Entry | undefined, index: number) =>
      isUnreadable(entry) ? { ...entry!, isDraft: false } : { value: entered[index] ?? '' }
    this.entries.value = [this.entries.value[0], this.entries.value[1]].map(keep)

    // What is not whole stays in the inputs, and the model is empty meanwhile.
    const dates = isWhole ? entered : []
    const isAsked = !this.staysAt(dates) && this.change(dates, cause, { redo: isWhole ? redo : undefined })
    if (isWhole && isAsked && isSubmitting) this.submitting.start(0, () => this.dropEntries())
    else if (isWhole) this.dropEntries()
    void this.restore()
  }

  private setEntry(index: number, entry: Entry) {
    if (this.submitting.pending) this.dropEntries()
    this.entries.value = Object.assign([...this.entries.value], { [index]: entry })
  }

  private dropEntries() {
    this.submitting.clear()
    if (this.entries.value.length) this.entries.value = []
  }
}
