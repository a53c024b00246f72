import { computed } from 'vue'
import { holderSlot, memberResolver, resolver } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { PaginationModel, type PageMove } from './PaginationModel.js'
import { pageItemProps, pageMoveProps, paginationProps } from './paginationProps.js'
import type {
  PaginationFunctions,
  PaginationItemOptions,
  PaginationOptions,
  UsePaginationParameters,
  UsePaginationReturnValue,
} from './usePagination.types.js'

/** Buttons or links that lead through the pages of a list, for your own elements. */
export function usePagination(parameters: UsePaginationParameters = {}): UsePaginationReturnValue {
  const options = readParameters<PaginationOptions & PaginationFunctions>(parameters as never, ['getHref'])
  const pagination = new PaginationModel(options, emitTo(parameters))
  const moveResolver = (move: PageMove) =>
    resolver((external) => pageMoveProps(pagination, move, {}, external))

  return {
    value: computed(() => pagination.page),
    pages: computed(() => pagination.pages),
    pageCount: computed(() => pagination.pageCount),
    ...holderSlot(parameters, (external) => paginationProps(pagination, external)),
    getItemProps: memberResolver((item: PaginationItemOptions, external) =>
      pageItemProps(pagination, item, external),
    ),
    getFirstProps: moveResolver('first'),
    getPreviousProps: moveResolver('previous'),
    getNextProps: moveResolver('next'),
    getLastProps: moveResolver('last'),
  }
}
