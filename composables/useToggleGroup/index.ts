export { useToggleGroup } from './useToggleGroup.js'
export type {
  UseToggleGroupParameters,
  UseToggleGroupReturnValue,
  UseToggleGroupRootSlotProps,
} from './useToggleGroup.types.js'
