import type { InjectionKey } from 'vue'
import type { PaginationModel } from '../../composables/usePagination/PaginationModel.js'

export const PAGINATION: InjectionKey<PaginationModel> = Symbol()
