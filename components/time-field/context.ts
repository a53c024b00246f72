import type { InjectionKey } from 'vue'
import type { DateInputs } from '../../src/date/field/DateInputs.js'

export const TIME_FIELD: InjectionKey<DateInputs> = Symbol()
