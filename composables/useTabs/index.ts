export { useTabs } from './useTabs.js'
export type {
  TabsChangeDetails,
  UseTabsIndicatorSlotProps,
  UseTabsListSlotProps,
  UseTabsPanelSlotProps,
  UseTabsParameters,
  UseTabsReturnValue,
  UseTabsRootSlotProps,
  UseTabsTabSlotProps,
} from './useTabs.types.js'
