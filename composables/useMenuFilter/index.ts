export { useMenuFilter } from './useMenuFilter.js'
export type {
  UseMenuFilterParameters,
  UseMenuFilterReturnValue,
  UseMenuFilterInputSlotProps,
  UseMenuFilterListSlotProps,
  UseMenuFilterClearSlotProps,
} from './useMenuFilter.types.js'
