export { useTagsInput } from './useTagsInput.js'
export type {
  TagRejection,
  UseTagsInputParameters,
  UseTagsInputReturnValue,
  UseTagsInputRootSlotProps,
} from './useTagsInput.types.js'
