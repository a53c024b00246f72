import { computed, nextTick, onScopeDispose, shallowRef, watch } from 'vue'
import type { NativeInput } from '../../src/form/control.types.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import { formatFor, unrounded } from '../../src/number/formats.js'
import { latinDigits } from '../../src/number/latinDigits.js'
import { NumberParser } from '../../src/number/NumberParser.js'
import { clamp, isFiniteNumber } from '../../src/number/steps.js'
import { warnOfRange } from '../../src/number/warnOfRange.js'
import { flag } from '../../src/props/flag.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { limitsOf, stepped } from './stepping.js'
import type { NumberFieldOptions } from './useNumberField.types.js'

/** What the user is typing, which is shown in place of the formatted value. */
interface Draft {
  text: string
  number: number | null
  /** Whether its group separators are all left from the formatted value, and so cannot be decimal marks. */
  trustsGroups: boolean
  /** The values that it has asked for, which an owner may be slow to take. */
  asked: Set<number | null>
}

/** A number, and the text that stands for it. */
export class NumberControl extends ValueControl<number | null, NumberFieldOptions> {
  textInput?: HTMLElement
  readonly isScrubbing = shallowRef(false)
  /** Ends the press that is stepping it, if one is. */
  endPress?: () => void
  private readonly draft = shallowRef<Draft>()
  private readonly format = computed(() => formatFor(this.options.locale, unrounded(this.options.format)))
  private readonly parser = computed(() => new NumberParser(this.format.value))
  private isBeingAnswered = false
  /** The value from before the changes that have not been committed. */
  private uncommitted?: { from: number | null }

  constructor(options: NumberFieldOptions, emit: Emit, around: Surroundings) {
    super(options, emit, around)
    if (process.env.NODE_ENV !== 'production') warnOfRange('<NumberFieldRoot>', options)
    // A value that comes from elsewhere replaces what is being typed.
    watch(
      () => this.value,
      (value) => this.isBeingAnswered || this.draft.value?.asked.has(value) || (this.draft.value = undefined),
    )
    onScopeDispose(() => this.endPress?.(), true)
  }

  protected accept(given: unknown) {
    const number = typeof given === 'string' && given.trim() ? Number(given) : given
    return isFiniteNumber(number) ? number || 0 : null
  }

  get text() {
    return this.draft.value?.text ?? this.toText(this.value)
  }

  /** Whether its text was meant as a number, but is none for certain. */
  get isUnreadable() {
    const draft = this.draft.value
    return draft?.number === null && /\d/.test(latinDigits(draft.text))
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

  canStep(direction: number) {
    const { value } = this
    const [min, max] = limitsOf(this.options)
    return this.isEditable && (value === null || (direction > 0 ? value < max : value > min))
  }

  /** The user has changed the text. */
  async type({ value: text }: NativeInput, event?: InputEvent) {
    const [before, parser] = [this.draft.value, this.parser.value]
    const added = event?.inputType?.startsWith('delete') ? '' : (event?.data ?? text)
    const trustsGroups = !text || ((before?.trustsGroups ?? true) && !parser.hasGroupSeparator(added))
    const number = parser.parse(text, trustsGroups)
    const value = this.withinLimits(number)
    this.draft.value = { text, number, trustsGroups, asked: new Set(before?.asked).add(value) }

    const reason =
      event?.inputType === 'insertFromPaste' ? 'input-paste' : text ? 'input-change' : 'input-clear'
    this.isBeingAnswered = true
    await this.edit(value, { reason, event })
    this.isBeingAnswered = false
  }

  /** The user has finished typing. What is then shown is what would be sent. */
  finishTyping(cause: Cause) {
    const draft = this.draft.value
    if (!draft) return
    if (!this.isUnreadable) this.draft.value = undefined
    const value = this.withinLimits(this.asShown(draft.number))
    // The owner has had its say on the number as it was typed.
    if (value !== this.withinLimits(draft.number)) void this.edit(value, cause)
    return this.commit(
      draft.text || cause.reason !== 'input-blur' ? cause : { ...cause, reason: 'input-clear' },
    )
  }

  step(count: number, step: number, cause: Cause) {
    const direction = count > 0 ? 1 : -1
    if (this.canStep(direction))
      this.goTo(stepped(this.options, this.latest, count, step), { ...cause, direction })
  }

  goTo(value: number, cause: Cause & { direction?: number }) {
    this.draft.value = undefined
    void this.edit(clamp(this.asShown(value)!, ...limitsOf(this.options)), cause)
  }

  /** Reports the changes since the last commit as one, when their owner has answered. */
  commit(cause: Cause) {
    const { uncommitted } = this
    this.uncommitted = undefined
    return uncommitted ? this.commitSince(uncommitted.from, cause) : this.restore()
  }

  protected override reset(event: Event) {
    this.draft.value = this.uncommitted = undefined
    super.reset(event)
  }

  private edit(value: number | null, cause: Cause) {
    if (value === this.value) return nextTick()
    this.uncommitted ??= { from: this.value }
    return this.change(value, cause, ['input'])
  }

  private withinLimits(number: number | null) {
    return number === null || this.options.allowOutOfRange ? number : clamp(number, ...limitsOf(this.options))
  }

  /** Rounded as the format rounds it. `1.2K` is a summary, and no reason to lose digits. */
  private asShown(number: number | null) {
    if (number === null || (this.options.format?.notation ?? 'standard') !== 'standard') return number
    return this.parser.value.parse(this.toText(number), true) ?? number
  }
}
