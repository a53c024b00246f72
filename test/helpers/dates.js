// Markup and data for the tests of dates and times.

export const LOCALES =
  `en-US en-GB en-CA de fr fr-CA es pt-BR it nl pl ru uk tr ar ar-EG he ja ko zh zh-TW th fa-IR ps hi bn
  my ne hu fi sv da lt lv bg cs vi id am eu ca el ka hr ur ta ky`.split(/\s+/)

/** Every calendar of `@internationalized/date`. */
export const CALENDARS =
  `gregory buddhist coptic ethioaa ethiopic hebrew indian islamic-civil islamic-tbla islamic-umalqura
  japanese persian roc`.split(/\s+/)

export const CALENDAR_PARTS = `<CalendarPrevious id="previous">‹</CalendarPrevious>
  <CalendarViewTrigger id="view"><CalendarHeading id="heading" /></CalendarViewTrigger>
  <CalendarNext id="next">›</CalendarNext><CalendarGrid />`

export const calendar = (root = '', inside = CALENDAR_PARTS) =>
  `<CalendarRoot ${root}>${inside}</CalendarRoot>`

/** A range gets two inputs. */
const inputs = (family, root) =>
  root.includes('"range"')
    ? `<${family}Input id="start" class="it" bound="start" /><${family}Input id="end" class="it" bound="end" />`
    : `<${family}Input id="input" class="it" />`

export const dateField = (root = '') => `<DateFieldRoot ${root}>${inputs('DateField', root)}</DateFieldRoot>`

export const timeField = (root = '') => `<TimeFieldRoot ${root}>${inputs('TimeField', root)}</TimeFieldRoot>`

export const datePicker = (root = '', { control, calendar = CALENDAR_PARTS, more = '' } = {}) =>
  `<DatePickerRoot ${root}>
    ${control ?? `${inputs('DatePicker', root)}<DatePickerTrigger id="trigger">Open</DatePickerTrigger>`}
    <DatePickerPositioner id="positioner"><DatePickerPopup id="popup">
      <DatePickerCalendar>${calendar}</DatePickerCalendar>${more}
    </DatePickerPopup></DatePickerPositioner>
  </DatePickerRoot>`
