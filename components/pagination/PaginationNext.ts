import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { definePageMove } from './definePageMove.js'

export type PaginationNextProps = PartButtonOptions

/**
 * The button or link that leads to the next page.
 * @attributes data-disabled
 */
export const PaginationNext = /* @__PURE__ */ definePageMove('PaginationNext', 'next')
