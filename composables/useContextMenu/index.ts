export { useContextMenu } from './useContextMenu.js'
export type {
  UseContextMenuParameters,
  UseContextMenuReturnValue,
  UseContextMenuTriggerSlotProps,
} from './useContextMenu.types.js'
