import type { InjectionKey } from 'vue'
import type { Calendar } from '../../src/date/calendar/Calendar.js'
import type { Grid } from '../../src/date/calendar/gridProps.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'
import type { PageState } from '../date/parts.types.js'

export const CALENDAR: InjectionKey<Calendar> = Symbol()
export const GRID: InjectionKey<Grid> = Symbol()

export const calendarOf = () => injectOwner(CALENDAR, partName(), 'CalendarRoot')

export const pageState = ({ pages }: Calendar): PageState => ({ month: pages.month, view: pages.view })
