import { EDITABLE } from './forms.js'
import { inside, within } from './places.js'
import { STATUS } from './popups.js'

const TODAY = 'today="2026-03-09"'
const ROOT = { ...EDITABLE, value: null, validationMessage: '' }
const INPUT = { tag: 'input', state: { ...EDITABLE, inputValue: '' } }
const PAGE = { month: '2026-03', view: 'day' }
const BUTTON = { tag: 'button', state: { disabled: false } }
const PLACED = { ...STATUS, align: 'start' }

const inCalendar = inside('CalendarRoot', TODAY)
const inPicker = inside('DatePickerRoot', TODAY)
const inOpenPicker = inside('DatePickerRoot', 'open')

const monthsOf = (quarter) => [1, 2, 3].map((month) => `2026-${String(quarter * 3 + month).padStart(2, '0')}`)

export const DATE_CASES = {
  CalendarRoot: { needs: TODAY, state: { ...ROOT, ...PAGE } },
  CalendarPrevious: { ...inCalendar, ...BUTTON },
  CalendarNext: { ...inCalendar, ...BUTTON },
  CalendarViewTrigger: { ...inCalendar, tag: 'button', state: { ...PAGE, disabled: false } },
  CalendarHeading: { ...inCalendar, tag: 'span', state: { heading: 'March 2026', start: '2026-03-01' } },
  CalendarGrid: {
    ...inside('CalendarRoot', `${TODAY} view="month"`),
    tag: 'table',
    state: { heading: '2026', view: 'month', columns: [], rows: [0, 1, 2, 3].map(monthsOf), weekNumbers: [] },
  },
  CalendarCell: {
    owner: 'CalendarGrid',
    place: within(inCalendar.place, '<CalendarGrid>…</CalendarGrid>'),
    needs: 'value="2026-03-09"',
    tag: 'td',
    state: {
      value: '2026-03-09',
      label: '9',
      selected: false,
      today: true,
      outside: false,
      disabled: false,
      unavailable: false,
      rangeStart: false,
      rangeEnd: false,
      inRange: false,
      preview: false,
    },
  },
  DateFieldRoot: { state: ROOT },
  DateFieldInput: { ...inside('DateFieldRoot'), ...INPUT },
  TimeFieldRoot: { state: ROOT },
  TimeFieldInput: { ...inside('TimeFieldRoot'), ...INPUT },
  DatePickerRoot: { state: { ...ROOT, open: false } },
  DatePickerInput: { ...inPicker, ...INPUT },
  DatePickerTrigger: { ...inPicker, tag: 'button', state: { open: false, disabled: false } },
  DatePickerValue: { ...inPicker, tag: 'span', state: { value: null, label: '', placeholder: true } },
  DatePickerClear: {
    ...inside('DatePickerRoot', 'value="2026-03-09"'),
    tag: 'button',
    state: { visible: true, disabled: false, transitionStatus: undefined },
  },
  DatePickerPositioner: { ...inOpenPicker, state: PLACED },
  DatePickerPopup: { ...inOpenPicker, state: PLACED },
  DatePickerCalendar: { ...inPicker, state: PAGE },
  DatePickerPreset: {
    ...inPicker,
    needs: 'value="2026-03-09"',
    tag: 'button',
    state: { selected: false, disabled: false },
  },
  DatePickerClose: { ...inPicker, ...BUTTON },
}
