import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { definePageMove } from './definePageMove.js'

export type PaginationFirstProps = PartButtonOptions

/**
 * The button or link that leads to the first page.
 * @attributes data-disabled
 */
export const PaginationFirst = /* @__PURE__ */ definePageMove('PaginationFirst', 'first')
