export { useBadge } from './useBadge.js'
export type {
  UseBadgeParameters,
  UseBadgeReturnValue,
  UseBadgeRootSlotProps,
  UseBadgeBadgeSlotProps,
} from './useBadge.types.js'
