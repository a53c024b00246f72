import { indexOf, type BoundOptions } from '../../src/date/field/inputProps.js'
import type { TypedDateControl } from '../../src/date/field/TypedDateControl.js'
import { warnWhile } from '../../src/date/warnOfMisuse.js'
import { plainView } from '../../src/render/plainView.js'
import type { Props } from '../../src/types.js'
import type { DateInputState } from './parts.types.js'

function warnOfBound({ family, mode }: TypedDateControl, { bound }: BoundOptions) {
  if (mode === 'multiple')
    return family === 'DatePicker' && 'cannot hold several dates. Use <DatePickerValue> instead.'
  if (mode === 'range')
    return bound !== 'start' && bound !== 'end' && 'needs `bound="start"` or `bound="end"` in a range.'
  return (
    bound === 'end' &&
    'has `bound="end"`, but its root has one date. Set `selectionMode` to "range" on the root.'
  )
}

export function dateInputView(
  control: TypedDateControl,
  options: BoundOptions,
  props: (external: Props) => Props,
) {
  if (process.env.NODE_ENV !== 'production')
    warnWhile(`${control.family}Input`, () => [warnOfBound(control, options)])
  return plainView<DateInputState>(
    () => ({ ...control.editableState, inputValue: control.textAt(indexOf(options)) }),
    props,
  )
}
