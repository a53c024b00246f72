import { dateApi, dateRootProps } from '../../src/date/controlProps.js'
import type { DateControlOptions } from '../../src/date/DateControl.js'
import { DateInputs } from '../../src/date/field/DateInputs.js'
import { inputsApi } from '../../src/date/field/fieldApi.js'
import { dateInputProps } from '../../src/date/field/inputProps.js'
import { TypedDateControl } from '../../src/date/field/TypedDateControl.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { DateFieldMode, UseDateFieldParameters, UseDateFieldReturnValue } from './useDateField.types.js'

/** An input that reads a date as people type it in their language, or two for a range. Its values are ISO strings. */
export function useDateField<Mode extends DateFieldMode = 'single'>(
  parameters: UseDateFieldParameters<Mode> = {},
): UseDateFieldReturnValue<Mode> {
  const options = readParameters<DateControlOptions>(parameters as object, ['isDateUnavailable'])
  const around = surroundingsOf(parameters, 'useDateField')
  const control = new TypedDateControl('DateField', options, emitTo(parameters), around)
  const inputs = new DateInputs(control)

  return {
    ...dateApi<Mode>(control),
    ...inputsApi(control, (bound, external) => dateInputProps(inputs, bound, external)),
    ...rootSlot(parameters, (external) => dateRootProps(control, {}, external)),
  }
}
