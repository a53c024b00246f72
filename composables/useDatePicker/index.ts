export { useDatePicker } from './useDatePicker.js'
export type {
  UseDatePickerParameters,
  UseDatePickerReturnValue,
  UseDatePickerRootSlotProps,
} from './useDatePicker.types.js'
