/**
 * Names that are auto-imported even if another library may have them too. Apps rely on this, so the list must never
 * change.
 */
export const PRIORITY_NAMES = new Set([
  'BadgeUnstyled',
  'Button',
  'ContextMenuRoot',
  'ContextMenuTrigger',
  'MenuArrow',
  'MenuBackdrop',
  'MenuCheckboxItem',
  'MenuCheckboxItemIndicator',
  'MenuEmpty',
  'MenuGroup',
  'MenuGroupLabel',
  'MenuInput',
  'MenuItem',
  'MenuLinkItem',
  'MenuList',
  'MenuPopup',
  'MenuPositioner',
  'MenuRadioGroup',
  'MenuRadioItem',
  'MenuRadioItemIndicator',
  'MenuRoot',
  'MenuSeparator',
  'MenuSubmenuTrigger',
  'MenuTrigger',
  'Menubar',
  'PreviewCardArrow',
  'PreviewCardBackdrop',
  'PreviewCardPopup',
  'PreviewCardPositioner',
  'PreviewCardRoot',
  'PreviewCardTrigger',
  'Separator',
  'SwitchUnstyled',
  'useBadge',
  'useButton',
  'useContextMenu',
  'useForkRef',
  'useList',
  'useListItem',
  'useMenu',
  'useMenuCheckboxItem',
  'useMenuFilter',
  'useMenuGroup',
  'useMenuItem',
  'useMenuRadioGroup',
  'useMenuRadioItem',
  'useMenuTrigger',
  'useMenubar',
  'usePreviewCard',
  'usePreviewCardTrigger',
  'useRender',
  'useSwitch',
])

/**
 * The components that are auto-imported without a look at the app's code. Apps rely on this too, so the pattern must
 * never change.
 */
export const UNCHECKED_NAMES =
  /^(Accordion|AlertDialog|Autocomplete|Avatar|Badge|Button|Checkbox|Collapsible|Combobox|ContextMenu|Dialog|Drawer|Field|Form|Input|Menu|Meter|NavigationMenu|NumberField|OTPField|Popover|PreviewCard|Progress|Radio|ScrollArea|Select|Separator|Slider|Switch|Tabs|Toast|Toggle|Toolbar|Tooltip)/
