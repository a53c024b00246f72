import { canRightClick, click, engine, expectShown, focusOn, moveTo, press } from './user.js'

const family = (name, act) => ({
  name,
  hasItems: /^(Menu|Context)/.test(name),
  async open() {
    await act('#trigger')
    await expectShown('#popup')
  },
})

const askForMenu = (target) =>
  canRightClick ? click(target, 'right') : focusOn(target).then(() => press('Shift+F10'))

// The names are those of the components in `../page/subjects.js`.
export const buttonMenus = [
  'MenuParts',
  'MenuComposable',
  'MenuInPlace',
  'MenubarParts',
  'MenubarComposable',
].map((name) => family(name, click))
export const contextMenus = ['ContextMenuParts', 'ContextMenuComposable'].map((name) =>
  family(name, askForMenu),
)
export const cards = ['PreviewCardParts', 'PreviewCardComposable'].map((name) =>
  family(name, (target) => moveTo(target, 2)),
)

export const tooltips = ['TooltipParts', 'TooltipComposable'].map((name) =>
  family(name, (target) => moveTo(target, 2)),
)
export const popovers = ['PopoverParts', 'PopoverComposable'].map((name) => family(name, click))
const datePickers = ['DatePickerParts', 'DatePickerComposable'].map((name) => family(name, click))

export const pickers = ['SelectParts', 'SelectComposable', 'ComboboxParts', 'ComboboxComposable'].map(
  (name) => family(name, click),
)

/** The dialogs that close on a press outside. */
export const dialogs = [
  'DialogParts',
  'DialogComposable',
  'DialogInPlace',
  'DrawerParts',
  'DrawerComposable',
].map((name) => family(name, click))
export const alerts = ['AlertDialogParts', 'AlertDialogComposable'].map((name) => family(name, click))

export const menus = [...buttonMenus, ...contextMenus]
/** Every popup that is positioned against an anchor. */
export const popups = [...menus, ...cards, ...popovers, ...tooltips, ...pickers, ...datePickers]

const TYPICAL = [
  'MenuParts',
  'ContextMenuComposable',
  'PreviewCardParts',
  'PopoverParts',
  'DialogParts',
  'DrawerComposable',
]

/**
 * For tests with the `engine` tag. Keeps all the given families in Chromium, and only the typical ones in
 * Firefox and WebKit.
 */
export const perEngine = (families) =>
  families.filter(({ name }) => engine === 'chromium' || TYPICAL.includes(name))
