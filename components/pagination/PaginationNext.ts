import type { PaginationButtonOptions } from '../../composables/usePagination/usePagination.types.js'
import { definePageMove } from './definePageMove.js'

export type PaginationNextProps = PaginationButtonOptions

/**
 * The button or link that leads to the next page.
 * @attributes data-disabled
 */
export const PaginationNext = /* @__PURE__ */ definePageMove('PaginationNext', 'next')
