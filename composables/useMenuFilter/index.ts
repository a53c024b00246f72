export { useMenuFilter } from './useMenuFilter.js'
export type {
  UseMenuFilterParameters,
  UseMenuFilterReturnValue,
  UseMenuFilterInputSlotProps,
  UseMenuFilterListSlotProps,
} from './useMenuFilter.types.js'
