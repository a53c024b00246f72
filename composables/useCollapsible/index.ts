export { useCollapsible } from './useCollapsible.js'
export type {
  UseCollapsiblePanelSlotProps,
  UseCollapsibleParameters,
  UseCollapsibleReturnValue,
  UseCollapsibleRootSlotProps,
  UseCollapsibleTriggerSlotProps,
} from './useCollapsible.types.js'
