export { useNavigationMenu } from './useNavigationMenu.js'
export type {
  NavigationMenuChangeDetails,
  UseNavigationMenuArrowSlotProps,
  UseNavigationMenuBackdropSlotProps,
  UseNavigationMenuContentSlotProps,
  UseNavigationMenuIconSlotProps,
  UseNavigationMenuLinkSlotProps,
  UseNavigationMenuListSlotProps,
  UseNavigationMenuParameters,
  UseNavigationMenuPopupSlotProps,
  UseNavigationMenuPositionerSlotProps,
  UseNavigationMenuReturnValue,
  UseNavigationMenuRootSlotProps,
  UseNavigationMenuTriggerSlotProps,
  UseNavigationMenuViewportSlotProps,
} from './useNavigationMenu.types.js'
