import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { Announcer } from '../../src/aria/Announcer.js'
import { mayUseOrca } from '../../src/aria/orca.js'
import { findConfig } from '../../src/config/findConfig.js'
import type { NativeInput } from '../../src/form/control.types.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { EditHistory } from '../../src/number/EditHistory.js'
import { formatFor, unrounded } from '../../src/number/formats.js'
import { NumberParser } from '../../src/number/NumberParser.js'
import { clamp, isFiniteNumber } from '../../src/number/steps.js'
import { warnOfRange } from '../../src/number/warnOfRange.js'
import { flag } from '../../src/props/flag.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { Redo } from '../../src/reactivity/PendingChanges.js'
import { limitsOf, validRangeOf, stepped } from './stepping.js'
import type { NumberFieldOptions } from './useNumberField.types.js'

/** The text that the user is typing. It is shown instead of the formatted value. */
interface Draft {
  text: string
  number: number | null
  isUnreadable: boolean
}

/** A number field's state: the number, and the text that shows it. */
export class NumberControl extends ValueControl<number | null, NumberFieldOptions> {
  readonly config = findConfig()
  textInput?: NativeInput
  readonly isScrubbing = shallowRef(false)
  /** True from a `pointerdown` on a stepper until its `mousedown`. */
  readonly awaitsMousedown = shallowRef(false)
  /** Cancels the current press on a stepper or the scrub area, if there is one. */
  endPress?: () => void
  private readonly draft = shallowRef<Draft>()
  private readonly format = computed(() =>
    formatFor(this.options.locale ?? this.config?.locale, unrounded(this.options.format)),
  )
  private readonly parser = computed(() => new NumberParser(this.format.value))
  private history?: EditHistory
  private announcer?: Announcer
  /** Set while there are uncommitted changes. `from` is the value before them. */
  private uncommitted?: { from: number | null }

  constructor(options: NumberFieldOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    if (process.env.NODE_ENV !== 'production') warnOfRange('<NumberFieldRoot>', options)
    // A value that the app sets replaces the text that the user is typing.
    watch(
      () => this.value,
      () => this.state.author === 'app' && (this.draft.value = undefined),
    )
    onScopeDispose(() => {
      this.endPress?.()
      this.announcer?.clear()
    }, true)
  }

  accept(given: unknown) {
    const number = typeof given === 'string' && given.trim() ? Number(given) : given
    return isFiniteNumber(number) ? number || 0 : null
  }

  override get isTyped() {
    return true
  }

  /**
   * True before hydration, when no script copies the text to the hidden input. The visible input is then submitted
   * instead, so it shows the unformatted number.
   */
  get isSentAsText() {
    return this.isStatic && !!this.name && !this.readOnly && !this.disabled
  }

  get text() {
    return this.draft.value?.text ?? this.toText(this.value)
  }

  /** True if the text is not blank but cannot be parsed as a number. */
  get isUnreadable() {
    return !!this.draft.value?.isUnreadable
  }

  /** Any draft counts as the user's change, because typing can make the text unreadable without changing the value. */
  override get author() {
    return this.draft.value ? 'user' : super.author
  }

  override get filled() {
    return this.text !== ''
  }

  override get attributes() {
    return { ...super.attributes, 'data-scrubbing': flag(this.isScrubbing.value) }
  }

  override focus() {
    this.textInput?.focus()
  }

  toText(value: number | null) {
    return value === null ? '' : this.format.value.format(value)
  }

  textOfLimit(limit: number) {
    return this.toText(limit)
  }

  canStep(direction: number) {
    const { value } = this
    const [min, max] = validRangeOf(this.options)
    return this.isEditable && (value === null || (direction > 0 ? value < max : value > min))
  }

  /** Handles a change that the user made to the text. */
  type({ value: text, selectionStart, selectionEnd }: NativeInput, event?: InputEvent) {
    const [before, parser] = [this.draft.value, this.parser.value]
    const history = (this.history ??= new EditHistory())
    if (!before) history.start(this.text)
    history.record(
      { text, inputType: event?.inputType, data: event?.data, selectionStart, selectionEnd },
      parser,
    )
    const number = parser.parse(text, history.trustsGroups)
    const isUnreadable = number === null && !parser.isBlank(text)
    const value = this.withinLimits(number)
    this.draft.value = { text, number, isUnreadable }

    const reason =
      event?.inputType === 'insertFromPaste' ? 'input-paste' : text ? 'input-change' : 'input-clear'
    this.set(value, { reason, event })
  }

  /** Accepts a number that the browser restored in the hidden input, or that the user typed before hydration. */
  adopt(number: number | null) {
    const cause = { reason: 'input-change' }
    this.draft.value = undefined
    this.set(this.withinLimits(number), cause)
    void this.commit(cause)
  }

  /**
   * Handles Enter or blur. The value is rounded as the format shows it, so that the form submits what the user sees.
   */
  finishTyping(cause: Cause) {
    const draft = this.draft.value
    if (!draft) return
    if (!this.isUnreadable) this.draft.value = undefined
    const value = this.withinLimits(this.asShown(draft.number))
    // The app was already asked about the number as typed, so ask again only if rounding has changed it.
    if (value !== this.withinLimits(draft.number)) this.set(value, cause)
    return this.commit(
      draft.text || cause.reason !== 'input-blur' ? cause : { ...cause, reason: 'input-clear' },
    )
  }

  step(count: number, step: number, cause: Cause) {
    const direction = count > 0 ? 1 : -1
    if (!this.canStep(direction)) return
    // A step ends typing, so a typed number is rounded first. Any other value keeps the digits that the format hides.
    const from = this.draft.value ? this.withinLimits(this.asShown(this.latest)) : this.latest
    const redo = (base: number | null) => stepped(this.options, base, count, step)
    this.goTo(redo(from), { ...cause, direction }, redo)
  }

  /** Sets the value by a key, a stepper, the wheel or a drag. */
  goTo(value: number | null, cause: Cause & { direction?: number }, redo?: Redo<number | null>) {
    const [text, caret] = [this.text, this.textInput?.selectionEnd]
    this.draft.value = undefined
    this.set(value, cause, redo)
    void this.announceChange(text, caret, cause.reason === 'keyboard' && !!cause.direction)
  }

  /** Reports all changes since the last commit as one commit, after the app has accepted or refused them. */
  commit(cause: Cause) {
    const { uncommitted } = this
    this.uncommitted = undefined
    return uncommitted ? this.commitSince(uncommitted.from, cause) : this.restore()
  }

  protected override reset(event: Event) {
    this.draft.value = this.uncommitted = undefined
    super.reset(event)
  }

  private set(value: number | null, cause: Cause, redo?: Redo<number | null>) {
    if (this.staysAt(value)) return
    this.uncommitted ??= { from: this.latest }
    this.change(value, cause, { redo, types: ['input'] })
  }

  /** Screen readers do not read text that a script puts in a text field. */
  private async announceChange(text: string, caret: number | null | undefined, isByArrowKey: boolean) {
    await this.answered()
    const input = this.textInput
    if (!input || this.text === text) return
    // If Up or Down moves the caret, as it does from 9 to 10, Orca reads the line by itself.
    if (isByArrowKey && input.selectionEnd !== caret && mayUseOrca(input)) this.announcer?.clear()
    else (this.announcer ??= new Announcer()).say(input, () => this.text)
  }

  private withinLimits(number: number | null) {
    return number === null || this.options.allowOutOfRange ? number : clamp(number, ...limitsOf(this.options))
  }

  /** Rounds a number as the format does. Compact and scientific notation, such as `1.2K`, cause no rounding. */
  private asShown(number: number | null) {
    if (number === null || (this.options.format?.notation ?? 'standard') !== 'standard') return number
    return this.parser.value.parse(this.toText(number), true) ?? number
  }
}
