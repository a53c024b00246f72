export { useMenuTrigger } from './useMenuTrigger.js'
export type {
  UseMenuTriggerParameters,
  UseMenuTriggerReturnValue,
  UseMenuTriggerRootSlotProps,
} from './useMenuTrigger.types.js'
