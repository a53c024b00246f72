import { provide } from 'vue'
import { PaginationModel } from '../../composables/usePagination/PaginationModel.js'
import { paginationProps } from '../../composables/usePagination/paginationProps.js'
import type {
  PaginationEvents,
  PaginationFunctions,
  PaginationOptions,
} from '../../composables/usePagination/usePagination.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { PAGINATION } from './context.js'

export interface PaginationRootProps
  extends
    PaginationOptions,
    PaginationFunctions,
    PaginationEvents,
    ValueModelProps<number | string | null, number> {}

export interface PaginationState {
  /** The current page. */
  value: number
  /** The pages to offer, with `null` for a gap. */
  pages: (number | null)[]
  /** The number of pages, if `total` is known. */
  pageCount: number | undefined
  /** Whether the pagination is disabled. */
  disabled: boolean
}

/**
 * The `<nav>` around the buttons or links. It holds the current page.
 * @attributes data-disabled
 */
export const PaginationRoot = definePart<PaginationRootProps, PaginationState, 'nav'>({
  name: 'PaginationRoot',
  tag: 'nav',
  isContainer: true,
  props: {
    ...valueDeclarations,
    total: Number,
    pageSize: Number,
    siblings: Number,
    hasNext: BOOLEAN,
    disabled: BOOLEAN,
    getHref: Function,
  },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const pagination = new PaginationModel(...withPlainModel(props, emit, 'value'))
    provide(PAGINATION, pagination)
    function getState() {
      const { page, pages, pageCount, disabled } = pagination
      return { value: page, pages, pageCount, disabled }
    }
    return plainView(getState, (external) => paginationProps(pagination, external))
  },
})
