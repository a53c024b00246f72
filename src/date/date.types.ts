import type { Ref } from 'vue'
import type { DisabledReturnValue, EditableOptions, FieldParameter } from '../form/control.types.js'
import type {
  ChangeDetails,
  ElementSlotProps,
  FunctionRef,
  Reactive,
  RootRefParameter,
  RootReturnValue,
} from '../types.js'

/** A unit of a calendar. */
export type DateUnit = 'day' | 'month' | 'year'

/** The smallest unit in a value. */
export type DateGranularity = DateUnit | 'minute' | 'second'

export type DateSelectionMode = 'single' | 'range' | 'multiple'

/** A range of ISO dates. Both ends belong to it. */
export interface DateRange {
  /** The first date. */
  start: string
  /** The last date. */
  end: string
}

/** The model of a date control: an ISO string, a range of two, or an array of them. */
export type DateModel<Mode> = Mode extends 'range'
  ? DateRange | null
  : Mode extends 'multiple'
    ? string[]
    : string | null

/** What a date control accepts as its model. A range may lack an end, and is then invalid. */
export type GivenDateModel<Mode> =
  | (Mode extends 'range'
      ? { start?: string | null; end?: string | null }
      : Mode extends 'multiple'
        ? readonly string[]
        : string)
  | null

/** A control's dates, whatever its mode. A range has two entries or none, and a missing end is an empty string. */
export type Dates = readonly string[]

export type DateChangeReason =
  'item-press' | 'preset-press' | 'clear-press' | 'input-change' | 'input-blur' | 'keyboard' | 'form-reset'

export interface LocaleOption {
  /**
   * A language tag, such as `de` or `fa-IR`. It decides the names, the digits, the order of the fields, the first day of
   * the week and the calendar system. The default is the app's locale, and then the browser's.
   */
  locale?: string
}

export interface DateOptions<Mode extends DateSelectionMode = DateSelectionMode>
  extends EditableOptions, LocaleOption {
  /** The ISO date, range or array, when you control it. `null` and `''` mean that there is none. */
  value?: GivenDateModel<NoInfer<Mode>>
  /** The value to start with, when you do not control it. */
  defaultValue?: GivenDateModel<NoInfer<Mode>>
  /**
   * Whether the value is one date, a range as `{ start, end }`, or an array. An array cannot be typed in an input.
   * @default 'single'
   */
  selectionMode?: Mode
  /**
   * The smallest unit in the value: `2026`, `2026-03`, `2026-03-09`, `2026-03-09T14:30` or `2026-03-09T14:30:05`.
   * @default 'day'
   */
  granularity?: DateGranularity
  /**
   * An IANA time zone, such as `Europe/Berlin`. A value with a time is then an instant, such as `2026-03-09T13:30:00Z`,
   * which is shown in that zone. The zone also decides which day is today.
   */
  timeZone?: string
  /** The earliest valid value, as an ISO string. */
  min?: string
  /** The latest valid value, as an ISO string. A date without a time includes that whole day. */
  max?: string
  /** The fewest days in a range, counting both ends. */
  minDays?: number
  /** The most days in a range, counting both ends. */
  maxDays?: number
  /**
   * Whether a day cannot be chosen. It gets an ISO date, or a month or a year with that `granularity`. While a range is
   * checked, `from` is the end that the range starts from.
   */
  isDateUnavailable?: (date: string, from?: string) => boolean
  /** The ISO date that counts as today, for servers and tests. By default, it comes from the clock. */
  today?: string
}

export interface DateEvents<Mode extends DateSelectionMode = DateSelectionMode> {
  /** Called before the value changes. @vue-ignore */
  onValueChange?: (value: DateModel<NoInfer<Mode>>, details: ChangeDetails<DateChangeReason>) => void
}

export interface DateTextOptions {
  /** How the value is written, as options of `Intl.DateTimeFormat`. By default, it is written in digits. */
  format?: Intl.DateTimeFormatOptions
  /** Whether times have 12 or 24 hours. By default, the locale decides. */
  hourCycle?: 12 | 24 | 'h11' | 'h12' | 'h23' | 'h24'
  /** The id of the input, or in a range of the first input. */
  id?: string
}

export interface DateReturnValue<Mode> extends RootReturnValue, DisabledReturnValue {
  /** The value, in ISO strings. */
  value: Readonly<Ref<DateModel<Mode>>>
  /** Why the value or the typed text is invalid. It is empty if there is nothing to report. */
  validationMessage: Readonly<Ref<string>>
  /** Returns the props of each hidden `<input>` that submits the value with a form. Render the inputs with `v-for`. */
  getHiddenInputsProps: () => ElementSlotProps[]
  /** In a Vapor component, bind this as the `ref` of each hidden input. */
  hiddenInputRef: FunctionRef
}

export interface DateParameters<Mode extends DateSelectionMode>
  extends
    Reactive<Omit<DateOptions<Mode>, 'isDateUnavailable'>>,
    Pick<DateOptions, 'isDateUnavailable'>,
    FieldParameter,
    RootRefParameter {}
