import type { DateModel, DateUnit, GivenDateModel } from '../../src/date/date.types.js'
import type { EditableState } from '../../src/form/control.types.js'
import type { ValueModelProps } from '../../src/render/model.types.js'

export type DateModelProps<Mode> = ValueModelProps<GivenDateModel<NoInfer<Mode>>, DateModel<NoInfer<Mode>>>

export interface CalendarModelProps {
  /** The update event of `v-model:month`. @vue-ignore */
  'onUpdate:month'?: (month: string) => void
  /** The update event of `v-model:view`. @vue-ignore */
  'onUpdate:view'?: (view: DateUnit) => void
}

export interface DateState<Mode> extends EditableState {
  /** The value, in ISO strings. */
  value: DateModel<Mode>
  /** Why the value or the typed text is invalid. It is empty if there is nothing to report. */
  validationMessage: string
}

export interface DateInputState extends EditableState {
  /** The text in the input. */
  inputValue: string
}

export interface PageState {
  /** The first month that shows, such as `2026-03`. */
  month: string
  /** Whether the grids show days, months or years. */
  view: DateUnit
}

export interface CalendarButtonState {
  /** Whether the button is disabled, or has nowhere to go. */
  disabled: boolean
}
