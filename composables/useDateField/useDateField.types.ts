import type {
  DateEvents,
  DateParameters,
  DateReturnValue,
  DateTextOptions,
} from '../../src/date/date.types.js'
import type { DateInputsReturnValue } from '../../src/date/field/fieldApi.js'
import type { ElementSlotProps, Reactive, SlotProps } from '../../src/types.js'

export type DateFieldMode = 'single' | 'range'

export interface UseDateFieldParameters<Mode extends DateFieldMode = 'single'>
  extends DateParameters<Mode>, Reactive<DateTextOptions>, DateEvents<Mode> {}

export interface UseDateFieldReturnValue<Mode extends DateFieldMode = 'single'>
  extends DateReturnValue<Mode>, DateInputsReturnValue {}

export type UseDateFieldRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
