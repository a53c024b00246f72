import { createToastManager } from 'plinth-vue'
import { within } from './places.js'

const ROOT = '<MenuRoot open>…</MenuRoot>'
const POPUP = within(ROOT, '<MenuTrigger /><MenuPositioner><MenuPopup>…</MenuPopup></MenuPositioner>')
const CARD = '<PreviewCardRoot open>…</PreviewCardRoot>'
export const inPopup = (inner) => within(POPUP, inner)

const TRIGGER = { open: true, disabled: false }
const ITEM = { highlighted: false, disabled: false }
const CHECKABLE = { ...ITEM, checked: false }
export const STATUS = {
  open: true,
  transitionStatus: undefined,
  side: 'bottom',
  align: 'center',
  anchorHidden: false,
  uncentered: false,
  instant: undefined,
}
const VIEWPORT = { activationDirection: undefined, transitioning: false, instant: undefined }

const DIALOG = { open: true, transitionStatus: undefined, nested: false, nestedDialogOpen: false }
const DRAWER = {
  ...DIALOG,
  expanded: false,
  nestedDrawerOpen: false,
  nestedDrawerSwiping: false,
  swipeDirection: 'down',
  swiping: false,
}
const ABOVE = { ...STATUS, side: 'top' }

const rootOf = (family) => ({ place: `<${family}Root open>…</${family}Root>`, owner: `${family}Root` })

/** The parts of a popup that holds any content. */
const panelCases = (family) => ({
  [`${family}Trigger`]: { ...rootOf(family), tag: 'button', state: TRIGGER },
  [`${family}Title`]: { ...rootOf(family), tag: 'h2', state: {} },
  [`${family}Description`]: { ...rootOf(family), tag: 'p', state: {} },
  [`${family}Close`]: { ...rootOf(family), tag: 'button', state: { disabled: false } },
})

const dialogCases = (family, state = DIALOG) => ({
  ...panelCases(family),
  [`${family}Backdrop`]: { ...rootOf(family), state: DIALOG },
  [`${family}Viewport`]: { ...rootOf(family), state: DIALOG },
  [`${family}Popup`]: { ...rootOf(family), state },
})

const anchoredCases = (family, state) => ({
  [`${family}Positioner`]: { ...rootOf(family), state },
  [`${family}Popup`]: {
    ...rootOf(family),
    place: within(rootOf(family).place, `<${family}Positioner>…</${family}Positioner>`),
    state,
  },
  [`${family}Arrow`]: { ...rootOf(family), state },
  [`${family}Viewport`]: { ...rootOf(family), state: VIEWPORT },
})

const TOASTS =
  '<ToastProvider :toast-manager="oneToast" ><ToastViewport v-slot="{ toasts: [toast] }"><template v-if="toast">…</template></ToastViewport></ToastProvider>'
const inProvider = { place: TOASTS, owner: 'ToastProvider', needs: ':toast' }
const inToast = { place: within(TOASTS, '<ToastRoot :toast>…</ToastRoot>'), owner: 'ToastRoot' }
const TYPE = { type: 'info' }
const inIndent = { place: '<DrawerProvider>…</DrawerProvider>', owner: 'DrawerProvider' }

export function withOneToast() {
  const manager = createToastManager()
  manager.add({ ...TYPE, title: 'Title', description: 'Text', timeout: 0 })
  return manager
}

const inMenu = { place: POPUP, owner: 'MenuRoot' }
const inCard = { place: CARD, owner: 'PreviewCardRoot' }

export const POPUP_CASES = {
  MenuTrigger: { ...inMenu, place: ROOT, tag: 'button', state: TRIGGER },
  MenuBackdrop: { ...inMenu, place: ROOT, state: STATUS },
  MenuPositioner: { ...inMenu, place: ROOT, state: STATUS },
  MenuPopup: { ...inMenu, place: within(ROOT, '<MenuPositioner>…</MenuPositioner>'), state: STATUS },
  // This place has a trigger, which jsdom gives no size.
  MenuArrow: { ...inMenu, state: { ...STATUS, anchorHidden: true } },
  MenuItem: { ...inMenu, state: ITEM },
  MenuLinkItem: { ...inMenu, tag: 'a', state: ITEM },
  MenuGroup: { ...inMenu, state: {} },
  MenuGroupLabel: { place: inPopup('<MenuGroup>…</MenuGroup>'), owner: 'MenuGroup', state: {} },
  MenuSeparator: { place: POPUP, state: { orientation: 'horizontal' } },
  MenuSubmenuTrigger: {
    ...inMenu,
    place: inPopup('<MenuRoot>…</MenuRoot>'),
    state: { ...ITEM, open: false },
  },
  MenuCheckboxItem: { ...inMenu, state: CHECKABLE },
  MenuCheckboxItemIndicator: {
    tag: 'span',
    place: inPopup('<MenuCheckboxItem>…</MenuCheckboxItem>'),
    owner: 'MenuCheckboxItem',
    state: CHECKABLE,
  },
  MenuRadioGroup: { ...inMenu, state: { disabled: false } },
  MenuRadioItem: { ...inMenu, place: inPopup('<MenuRadioGroup>…</MenuRadioGroup>'), state: CHECKABLE },
  MenuRadioItemIndicator: {
    tag: 'span',
    place: inPopup('<MenuRadioGroup><MenuRadioItem>…</MenuRadioItem></MenuRadioGroup>'),
    owner: 'MenuRadioItem',
    state: CHECKABLE,
  },
  MenuInput: { ...inMenu, tag: 'input', state: { value: '' } },
  MenuClear: {
    ...inMenu,
    tag: 'button',
    place: inPopup('<MenuInput default-value="a" />…'),
    state: { disabled: false },
  },
  MenuViewport: { ...inMenu, state: VIEWPORT },
  MenuList: { ...inMenu, state: {} },
  MenuEmpty: { ...inMenu, place: inPopup('<MenuInput />…'), state: {} },
  ContextMenuTrigger: {
    place: '<ContextMenuRoot>…</ContextMenuRoot>',
    owner: 'ContextMenuRoot',
    state: { ...TRIGGER, open: false },
  },
  Menubar: { state: { orientation: 'horizontal', modal: false, hasSubmenuOpen: false } },
  PreviewCardTrigger: { ...inCard, tag: 'a', state: TRIGGER },
  PreviewCardBackdrop: { ...inCard, state: STATUS },
  PreviewCardPositioner: { ...inCard, state: STATUS },
  PreviewCardPopup: {
    ...inCard,
    place: within(CARD, '<PreviewCardPositioner>…</PreviewCardPositioner>'),
    state: STATUS,
  },
  PreviewCardArrow: { ...inCard, state: STATUS },
  PreviewCardViewport: { ...inCard, state: VIEWPORT },
  ...dialogCases('Dialog'),
  ...dialogCases('AlertDialog'),
  ...dialogCases('Drawer', DRAWER),
  DrawerContent: { ...rootOf('Drawer'), state: {} },
  DrawerSwipeArea: {
    ...rootOf('Drawer'),
    state: { open: true, swiping: false, swipeDirection: 'up', disabled: false },
  },
  DrawerIndent: { ...inIndent, state: { active: false } },
  DrawerIndentBackground: { ...inIndent, state: { active: false } },
  ...panelCases('Popover'),
  ...anchoredCases('Popover', STATUS),
  PopoverBackdrop: { ...rootOf('Popover'), state: STATUS },
  ...anchoredCases('Tooltip', ABOVE),
  TooltipTrigger: { ...rootOf('Tooltip'), tag: 'button', state: TRIGGER },
  ToastViewport: {
    place: '<ToastProvider>…</ToastProvider>',
    owner: 'ToastProvider',
    state: { expanded: false, toasts: [] },
  },
  ToastRoot: {
    ...inProvider,
    state: {
      ...TYPE,
      transitionStatus: undefined,
      expanded: false,
      limited: false,
      swiping: false,
      swipeDirection: undefined,
    },
  },
  ToastPositioner: { ...inProvider, state: ABOVE },
  ToastArrow: { ...inToast, state: ABOVE },
  ToastContent: { ...inToast, state: { expanded: false, behind: false } },
  ToastTitle: { ...inToast, tag: 'h2', state: TYPE },
  ToastDescription: { ...inToast, tag: 'p', state: TYPE },
  ToastAction: { ...inToast, tag: 'button', state: TYPE, text: 'Undo' },
  ToastClose: { ...inToast, tag: 'button', state: TYPE },
}
