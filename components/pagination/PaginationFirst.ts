import type { PaginationButtonOptions } from '../../composables/usePagination/usePagination.types.js'
import { definePageMove } from './definePageMove.js'

export type PaginationFirstProps = PaginationButtonOptions

/**
 * The button or link that leads to the first page.
 * @attributes data-disabled
 */
export const PaginationFirst = /* @__PURE__ */ definePageMove('PaginationFirst', 'first')
