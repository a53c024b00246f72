import type { PartButtonOptions } from '../../src/press/buttonProps.js'
import { definePageMove } from './definePageMove.js'

export type PaginationLastProps = PartButtonOptions

/**
 * The button or link that leads to the last page. It is disabled while `total` is not known.
 * @attributes data-disabled
 */
export const PaginationLast = /* @__PURE__ */ definePageMove('PaginationLast', 'last')
