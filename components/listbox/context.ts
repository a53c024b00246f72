import type { InjectionKey } from 'vue'
import type { ListboxModel } from '../../composables/useListbox/ListboxModel.js'

export const LISTBOX: InjectionKey<ListboxModel> = Symbol()
