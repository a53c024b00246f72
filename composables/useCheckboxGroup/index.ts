export { useCheckboxGroup } from './useCheckboxGroup.js'
export type {
  UseCheckboxGroupParameters,
  UseCheckboxGroupReturnValue,
  UseCheckboxGroupRootSlotProps,
} from './useCheckboxGroup.types.js'
