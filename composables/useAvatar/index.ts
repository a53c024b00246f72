export { useAvatar } from './useAvatar.js'
export type {
  ImageLoadingStatus,
  UseAvatarFallbackSlotProps,
  UseAvatarImageSlotProps,
  UseAvatarParameters,
  UseAvatarReturnValue,
  UseAvatarRootSlotProps,
} from './useAvatar.types.js'
