export { useListbox } from './useListbox.js'
export type {
  UseListboxParameters,
  UseListboxReturnValue,
  UseListboxRootSlotProps,
} from './useListbox.types.js'
