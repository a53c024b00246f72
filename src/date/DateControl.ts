import { computed } from 'vue'
import { findConfig } from '../config/findConfig.js'
import type { Surroundings } from '../form/surroundings.js'
import { ValueControl } from '../form/ValueControl.js'
import type { Cause, Emit } from '../reactivity/emit.js'
import type { Redo } from '../reactivity/PendingChanges.js'
import { stableComputed } from '../reactivity/stableComputed.js'
import type { DateOptions, Dates, DateTextOptions } from './date.types.js'
import { dateLocaleFor, getRuntimeLocale } from './DateLocale.js'
import { isUsableFormat } from './formats.js'
import { Limits } from './Limits.js'
import { toDates, toModel } from './model.js'
import { findProblem, type DateProblem } from './problems.js'
import { LENGTHS, Scale } from './Scale.js'
import { Today } from './Today.js'
import { joinParts, partsOf, valueFormat, wholeFormat } from './valueFormat.js'
import { warnOfMisuse } from './warnOfMisuse.js'

export interface DateControlOptions extends DateOptions, DateTextOptions {
  /** The minutes between two valid times, in a time field. */
  step?: number
}

export type DateFamily = 'Calendar' | 'DateField' | 'TimeField' | 'DatePicker'

/** What a control needs from the calendar or the popup that edits it. */
export interface DateHost {
  readonly holdsFocus: boolean
  /** The element to focus if the control has no input. */
  readonly focusTarget: HTMLElement | undefined
}

/** A server and a browser may have different locales, so both use this one until the page has hydrated. */
const STATIC_LOCALE = 'en-US'

const modeOf = ({ selectionMode }: DateOptions) =>
  selectionMode === 'range' || selectionMode === 'multiple' ? selectionMode : 'single'

/** A control holds an array in every mode, so that equal ranges compare as equal. Its events carry the app's model. */
const emitAsModel =
  (options: DateOptions, emit: Emit): Emit =>
  (event, dates, ...rest) =>
    emit(event, toModel(dates as Dates, modeOf(options)), ...rest)

/** The form control of a calendar, a date field, a time field or a date picker. */
export class DateControl extends ValueControl<Dates, DateControlOptions> {
  host?: DateHost
  /** Called when the form is reset, even if that leaves the value as it is. */
  onReset?: () => void
  readonly today = new Today(this.around.mounting, () => ({
    today: this.options.today,
    timeZone: this.scale.timeZone,
  }))
  private readonly config = findConfig()
  private readonly currentMode = computed(() => modeOf(this.options))
  private readonly currentScale = computed(() => this.createScale())
  private readonly currentLocale = computed(() => this.findLocale())
  private readonly currentLimits = computed(() => new Limits(this.options, this.scale, this.locale))
  private readonly currentValue = stableComputed(() => this.accept(this.state.value))
  private readonly currentModel = computed(() => toModel(this.dates, this.mode))
  private readonly currentProblem = computed(() => this.findProblem())
  /** Read at once, because an app may change its range object in place. */
  private readonly firstValue: Dates

  constructor(
    readonly family: DateFamily,
    options: DateControlOptions,
    emit: Emit,
    around: Surroundings,
  ) {
    super(options, emitAsModel(options, emit), around)
    this.firstValue = this.value
    if (process.env.NODE_ENV !== 'production') warnOfMisuse(this)
  }

  accept(given: unknown) {
    return toDates(given, this.mode, this.scale)
  }

  get mode() {
    return this.currentMode.value
  }

  get scale() {
    return this.currentScale.value
  }

  get locale() {
    return this.currentLocale.value
  }

  get limits() {
    return this.currentLimits.value
  }

  get messages() {
    return this.config?.messages ?? {}
  }

  override get value() {
    return this.currentValue.value
  }

  override get resetValue() {
    return this.accept(this.options.defaultValue ?? this.firstValue)
  }

  /** The dates that the control shows and submits. While the user types, they are ahead of `value`. */
  get dates() {
    return this.value
  }

  get model() {
    return toModel(this.value, this.mode)
  }

  override get fieldValue() {
    return this.currentModel.value
  }

  override get initialValue() {
    return toModel(this.resetValue, this.mode)
  }

  override get filled() {
    return this.dates.length > 0
  }

  get problem() {
    return this.currentProblem.value
  }

  /** The problem, if the user should be told of it now. */
  get shownProblem() {
    return this.disabled ? undefined : this.problem
  }

  override get attributes() {
    const invalid = this.shownProblem && { 'data-invalid': '', 'data-valid': undefined }
    return Object.assign(super.attributes, invalid)
  }

  get hiddenInputs() {
    return this.inputs.filter((input) => input.hasAttribute('aria-hidden'))
  }

  get holdsFocus() {
    return !!this.host?.holdsFocus
  }

  override focus() {
    this.host?.focusTarget?.focus()
  }

  /** The format of the app, or the default one. */
  get format() {
    return this.locale.formatFor(valueFormat(this.locale, this.scale, this.options))
  }

  /** The whole value as text, such as "3/9/2026 – 3/12/2026". */
  get valueText() {
    return this.writeAll(this.format)
  }

  /** The whole value for a screen reader, with the months' names. */
  get spokenValue() {
    return this.writeAll(this.locale.formatFor(wholeFormat(this.locale, this.scale, this.options, 'long')))
  }

  textOf(value: string) {
    return joinParts(partsOf(this.format, this.scale.toMilliseconds(value)))
  }

  /** Writes a day, or the month or the year that it starts, with the month's name. */
  textOfDay(day: string) {
    return this.locale
      .formatFor(wholeFormat(this.locale, new Scale(this.scale.unit), {}, 'long'))
      .format(new Date(day))
  }

  /** Sets the value for the user, as a calendar or a button does. Returns false if that was cancelled. */
  choose(dates: Dates, cause: Cause, redo?: Redo<Dates>) {
    return this.staysAt(dates) || this.change(dates, cause, { redo })
  }

  protected override reset(event: Event) {
    this.onReset?.()
    super.reset(event)
  }

  protected findProblem(): DateProblem | undefined {
    return findProblem(this, this.dates)
  }

  private writeAll(format: Intl.DateTimeFormat) {
    const texts = this.dates.map(
      (value) => value && joinParts(partsOf(format, this.scale.toMilliseconds(value))),
    )
    // A date may have a comma of its own.
    return texts.join(this.mode === 'range' ? ' – ' : '; ')
  }

  private createScale() {
    const { granularity, timeZone } = this.options
    const isTimeOnly = this.family === 'TimeField'
    const isUsable = !!granularity && LENGTHS[granularity] > (isTimeOnly ? LENGTHS.day : 0)
    // An app with a wrong zone still has instants as its values.
    const zone = timeZone ? (isUsableFormat({ timeZone }) ? timeZone : 'UTC') : undefined
    return new Scale(isUsable ? granularity : isTimeOnly ? 'minute' : 'day', zone, isTimeOnly)
  }

  private findLocale() {
    const { locale, format } = this.options
    const calendar = format?.calendar && isUsableFormat(format) ? format.calendar : undefined
    const choice = { calendar, needsGregorianMonths: this.scale.unit !== 'day' }
    const find = (tag?: string) => (tag ? dateLocaleFor(String(tag), choice) : undefined)
    return (
      find(locale) ??
      find(this.config?.locale) ??
      ((!this.isStatic && find(getRuntimeLocale())) || find(STATIC_LOCALE)!)
    )
  }
}
