export { MenuArrow, type MenuArrowProps } from './MenuArrow.js'
export { MenuBackdrop, type MenuBackdropProps } from './MenuBackdrop.js'
export { MenuCheckboxItem, type MenuCheckboxItemProps } from './MenuCheckboxItem.js'
export {
  MenuCheckboxItemIndicator,
  type MenuCheckboxItemIndicatorProps,
} from './MenuCheckboxItemIndicator.js'
export { MenuClear, type MenuClearProps } from './MenuClear.js'
export { MenuEmpty, type MenuEmptyProps } from './MenuEmpty.js'
export { MenuGroup, type MenuGroupProps } from './MenuGroup.js'
export { MenuGroupLabel, type MenuGroupLabelProps } from './MenuGroupLabel.js'
export { MenuInput, type MenuInputProps } from './MenuInput.js'
export { MenuItem, type MenuItemProps } from './MenuItem.js'
export { MenuLinkItem, type MenuLinkItemProps } from './MenuLinkItem.js'
export { MenuList, type MenuListProps } from './MenuList.js'
export { MenuPopup, type MenuPopupProps } from './MenuPopup.js'
export { MenuPositioner, type MenuPositionerProps } from './MenuPositioner.js'
export { MenuRadioGroup, type MenuRadioGroupProps } from './MenuRadioGroup.js'
export { MenuRadioItem, type MenuRadioItemProps } from './MenuRadioItem.js'
export { MenuRadioItemIndicator, type MenuRadioItemIndicatorProps } from './MenuRadioItemIndicator.js'
export { MenuRoot, type MenuRootProps } from './MenuRoot.js'
export { MenuSubmenuTrigger, type MenuSubmenuTriggerProps } from './MenuSubmenuTrigger.js'
export { MenuTrigger, type MenuTriggerProps } from './MenuTrigger.js'
export { MenuViewport, type MenuViewportProps } from './MenuViewport.js'
export {
  Separator as MenuSeparator,
  type SeparatorProps as MenuSeparatorProps,
} from '../separator/Separator.js'
export * as Menu from './namespace.js'
