import type { DateEvents, DateReturnValue, DateTextOptions, LocaleOption } from '../../src/date/date.types.js'
import type { EditableOptions, FieldParameter } from '../../src/form/control.types.js'
import type { Ref } from 'vue'
import type { ElementSlotProps, Reactive, Resolver, RootRefParameter, SlotProps } from '../../src/types.js'

export interface TimeFieldOptions extends EditableOptions, LocaleOption, DateTextOptions {
  /** The ISO time, such as `14:30`, when you control it. `null` and `''` mean that the field is empty. */
  value?: string | null
  /** The time to start with, when you do not control it. */
  defaultValue?: string | null
  /**
   * The smallest unit in the value: `14:30` or `14:30:05`.
   * @default 'minute'
   */
  granularity?: 'minute' | 'second'
  /**
   * An IANA time zone, such as `Europe/Berlin`. The value is then an instant, such as `2026-03-09T13:30:00Z`. The field
   * shows its time in that zone, and a typed time keeps its day.
   */
  timeZone?: string
  /** The earliest valid time, such as `09:00`. */
  min?: string
  /** The latest valid time, such as `17:30`. */
  max?: string
  /** The minutes between two valid times, counted from `min` or from midnight. Up and Down step by it. */
  step?: number
}

export interface UseTimeFieldParameters
  extends Reactive<TimeFieldOptions>, DateEvents<'single'>, FieldParameter, RootRefParameter {}

export interface UseTimeFieldReturnValue extends DateReturnValue<'single'> {
  /** The text in the input. */
  inputValue: Readonly<Ref<string>>
  /** Props for the `<input>` that the user types in. */
  getInputProps: Resolver<ElementSlotProps>
}

export type UseTimeFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
