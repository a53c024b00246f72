import type { InjectionKey } from 'vue'
import type { DatePicker } from '../../composables/useDatePicker/DatePicker.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const DATE_PICKER: InjectionKey<DatePicker> = Symbol()

export const datePickerOf = () => injectOwner(DATE_PICKER, partName(), 'DatePickerRoot')
