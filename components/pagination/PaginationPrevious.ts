import type { PaginationButtonOptions } from '../../composables/usePagination/usePagination.types.js'
import { definePageMove } from './definePageMove.js'

export type PaginationPreviousProps = PaginationButtonOptions

/**
 * The button or link that leads to the previous page.
 * @attributes data-disabled
 */
export const PaginationPrevious = /* @__PURE__ */ definePageMove('PaginationPrevious', 'previous')
