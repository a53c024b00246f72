export { usePagination } from './usePagination.js'
export type {
  UsePaginationParameters,
  UsePaginationReturnValue,
  UsePaginationRootSlotProps,
} from './usePagination.types.js'
