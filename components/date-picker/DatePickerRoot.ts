import { h, provide } from 'vue'
import { DatePicker } from '../../composables/useDatePicker/DatePicker.js'
import { pickerRootProps } from '../../composables/useDatePicker/datePickerProps.js'
import { useDatePickerBehaviours } from '../../composables/useDatePicker/useDatePicker.js'
import type { DatePickerOptions } from '../../composables/useDatePicker/useDatePicker.types.js'
import type { CalendarEvents } from '../../src/date/calendar/calendar.types.js'
import type { DateEvents, DateOptions, DateSelectionMode } from '../../src/date/date.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import type { OpenState, PopupActions, PopupEvents } from '../../src/popup/popup.types.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import {
  CALENDAR_EVENTS,
  calendarDeclarations,
  dateDeclarations,
  textDeclarations,
} from '../date/declarations.js'
import type { CalendarModelProps, DateModelProps, DateState } from '../date/parts.types.js'
import { dateRootView, hiddenInputsOf } from '../date/views.js'
import { VALUE_EVENTS } from '../form/declarations.js'
import type { HasInput } from '../form/parts.types.js'
import { MODAL } from '../popup/dialogViews.js'
import type { OpenModelProps } from '../popup/parts.types.js'
import { DATE_PICKER } from './context.js'

export interface DatePickerRootProps<Mode extends DateSelectionMode = 'single'>
  extends
    DateOptions<Mode>,
    DatePickerOptions,
    DateEvents<Mode>,
    CalendarEvents,
    PopupEvents,
    DateModelProps<Mode>,
    CalendarModelProps,
    OpenModelProps {}

export interface DatePickerRootState<Mode> extends DateState<Mode>, OpenState {}

/**
 * Holds a date picker's value, and renders the element around its inputs and its trigger. The popup is placed at that
 * element. The template ref exposes `close()`, `unmount()` and `input`.
 * @attributes data-popup-open
 * @attributes data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const DatePickerRoot = definePart<
  DatePickerRootProps<DateSelectionMode>,
  DatePickerRootState<DateSelectionMode>
>({
  name: 'DatePickerRoot',
  tag: 'div',
  isContainer: true,
  props: {
    ...dateDeclarations,
    ...textDeclarations,
    ...calendarDeclarations,
    open: BOOLEAN,
    defaultOpen: BOOLEAN,
    animated: BOOLEAN,
    modal: MODAL,
    closeOnSelect: BOOLEAN,
  },
  emits: [...VALUE_EVENTS, ...CALENDAR_EVENTS, 'openChange', 'openChangeComplete', 'update:open'],
  setup(props, context) {
    const picker = new DatePicker(...withPlainModel(props, context.emit, 'value'), useSurroundings())
    useDatePickerBehaviours(picker)
    provide(DATE_PICKER, picker)
    // A server renders this component after the root's content, when it is known whether there is a visible input.
    const HiddenInputs = () => hiddenInputsOf(picker.control)
    return dateRootView(picker.control, context, {
      getMore: () => ({ open: picker.popup.open }),
      props: (external) => pickerRootProps(picker, external),
      renderInputs: () => h(HiddenInputs),
      actions: actionsOf(picker.popup),
    })
  },
}) as unknown as new <Mode extends DateSelectionMode = 'single', As extends AnyTag = 'div'>(
  props: GenericProps<DatePickerRootProps<Mode>, DatePickerRootState<Mode>, As>,
) => GenericInstance<DatePickerRootProps<Mode>, DatePickerRootState<Mode>, As> & HasInput & PopupActions
