import { presetProps, presetState } from '../../composables/useDatePicker/datePickerProps.js'
import type { PresetOptions } from '../../composables/useDatePicker/useDatePicker.types.js'
import { definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { buttonDeclarations } from '../date/declarations.js'
import { datePickerOf } from './context.js'

export type DatePickerPresetProps = PresetOptions

export interface DatePickerPresetState {
  /** Whether the picker has the preset's value. */
  selected: boolean
  /** Whether the preset is disabled, or its value is not allowed. */
  disabled: boolean
}

/**
 * A button that sets a whole value, such as the last 30 days, and closes the popup.
 * @attributes data-selected data-disabled
 */
export const DatePickerPreset = definePart<DatePickerPresetProps, DatePickerPresetState, 'button'>({
  name: 'DatePickerPreset',
  tag: 'button',
  props: { ...buttonDeclarations, value: null },
  setup(props) {
    const picker = datePickerOf()
    return plainView(
      () => presetState(picker, props),
      (external, tag) => presetProps(picker, props, external, tag),
    )
  },
})
