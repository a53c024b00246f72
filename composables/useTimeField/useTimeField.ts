import { computed } from 'vue'
import { dateApi, dateRootProps } from '../../src/date/controlProps.js'
import { DateInputs } from '../../src/date/field/DateInputs.js'
import { dateInputProps } from '../../src/date/field/inputProps.js'
import { TypedDateControl } from '../../src/date/field/TypedDateControl.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { resolver, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type {
  TimeFieldOptions,
  UseTimeFieldParameters,
  UseTimeFieldReturnValue,
} from './useTimeField.types.js'

/** An input that reads a time of day as people type it. Its value is an ISO string, such as `14:30`. */
export function useTimeField(parameters: UseTimeFieldParameters = {}): UseTimeFieldReturnValue {
  const options = readParameters<TimeFieldOptions>(parameters)
  const around = surroundingsOf(parameters, 'useTimeField')
  const control = new TypedDateControl('TimeField', options, emitTo(parameters), around)
  const inputs = new DateInputs(control)

  return {
    ...dateApi<'single'>(control),
    inputValue: computed(() => control.textAt(0)),
    ...rootSlot(parameters, (external) => dateRootProps(control, {}, external)),
    getInputProps: resolver((external) => dateInputProps(inputs, {}, external)),
  }
}
