import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { definePageMove } from './definePageMove.js'

export type PaginationPreviousProps = PartButtonOptions

/**
 * The button or link that leads to the previous page.
 * @attributes data-disabled
 */
export const PaginationPrevious = /* @__PURE__ */ definePageMove('PaginationPrevious', 'previous')
