export { useScrollArea } from './useScrollArea.js'
export type {
  UseScrollAreaContentSlotProps,
  UseScrollAreaCornerSlotProps,
  UseScrollAreaParameters,
  UseScrollAreaReturnValue,
  UseScrollAreaRootSlotProps,
  UseScrollAreaScrollbarSlotProps,
  UseScrollAreaThumbSlotProps,
  UseScrollAreaViewportSlotProps,
} from './useScrollArea.types.js'
