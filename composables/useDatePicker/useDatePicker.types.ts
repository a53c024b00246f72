import type { Ref } from 'vue'
import type { PositionParameters } from '../../src/anchor/anchor.types.js'
import type { CalendarEvents, CalendarOptions } from '../../src/date/calendar/calendar.types.js'
import type { CalendarReturnValue } from '../../src/date/calendar/calendarApi.js'
import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import type {
  DateEvents,
  DateParameters,
  DateReturnValue,
  DateSelectionMode,
  DateTextOptions,
  GivenDateModel,
} from '../../src/date/date.types.js'
import type { DateInputsReturnValue } from '../../src/date/field/fieldApi.js'
import type { DialogFocusOptions, Modal } from '../../src/dialog/dialog.types.js'
import type { Container } from '../../src/dom/toElement.js'
import type { PopupActions, PopupEvents, PopupOptions, PopupRefs } from '../../src/popup/popup.types.js'
import type { ElementSlotProps, Reactive, Resolver, ResolverWith, SlotProps } from '../../src/types.js'

/** What a date picker has beside the options of a calendar and a date field. */
export interface DatePickerOptions extends Omit<PopupOptions, 'disabled'>, CalendarOptions, DateTextOptions {
  /**
   * `'trap-focus'` keeps Tab within the popup. `true` also blocks the page and locks its scrolling. `false` does neither.
   * @default 'trap-focus'
   */
  modal?: Modal
  /**
   * Whether the popup closes when the user has picked a day, a whole range or a preset.
   * @default true
   */
  closeOnSelect?: boolean
}

export interface PresetOptions<Mode = DateSelectionMode> extends CalendarButtonOptions {
  /** The value that the button sets, in the form of the model. A day without a time keeps the present value's time. */
  value: GivenDateModel<Mode>
}

export interface UseDatePickerParameters<Mode extends DateSelectionMode = 'single'>
  extends
    DateParameters<Mode>,
    Reactive<DatePickerOptions>,
    PositionParameters,
    DialogFocusOptions,
    DateEvents<Mode>,
    CalendarEvents,
    PopupEvents,
    Pick<PopupRefs, 'triggerRef' | 'positionerRef' | 'popupRef'> {}

export interface UseDatePickerReturnValue<Mode extends DateSelectionMode = 'single'>
  extends DateReturnValue<Mode>, DateInputsReturnValue, CalendarReturnValue, PopupActions {
  /** The value as text, for a picker without an input. It is empty if there is no value. */
  label: Readonly<Ref<string>>
  /** Whether there is a value or text to clear. */
  filled: Readonly<Ref<boolean>>
  /** Whether the popup is open. */
  open: Readonly<Ref<boolean>>
  /** Whether the popup is open or still animating out. Use it as the condition of your `v-if`. */
  mounted: Readonly<Ref<boolean>>
  /** Opens or closes the popup. */
  setOpen: (open: boolean) => void
  /** A target for your own `<Teleport>`. */
  container: Readonly<Ref<Container>>
  /** Props for the button that opens the popup. Without an input, that button is the form's control. */
  getTriggerProps: Resolver<ElementSlotProps>
  /** Props for the button that clears the value. */
  getClearProps: ResolverWith<CalendarButtonOptions, object>
  /** Props for the positioner: the element that is placed at the root. */
  getPositionerProps: Resolver<ElementSlotProps>
  /** Props for the popup inside the positioner, which you style and animate. */
  getPopupProps: Resolver<ElementSlotProps>
  /** Props for the element around the calendar's grids and buttons. */
  getCalendarProps: Resolver<ElementSlotProps>
  /** Props for a button that sets a whole value. Pass that `value`. */
  getPresetProps: ResolverWith<PresetOptions<Mode>, object>
  /** Props for a button that closes the popup. */
  getCloseProps: ResolverWith<CalendarButtonOptions, ElementSlotProps>
}

export type UseDatePickerRootSlotProps<External = object> = SlotProps<ElementSlotProps, External>
