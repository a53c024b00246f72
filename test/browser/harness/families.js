import { canRightClick, click, engine, expectShown, focusOn, moveTo, press } from './user.js'

const family = (name, act) => ({
  name,
  isCard: name.startsWith('Card'),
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
export const contextMenus = ['ContextParts', 'ContextComposable'].map((name) => family(name, askForMenu))
export const cards = ['CardParts', 'CardComposable'].map((name) =>
  family(name, (target) => moveTo(target, 2)),
)

export const menus = [...buttonMenus, ...contextMenus]
export const popups = [...menus, ...cards]

const TYPICAL = ['MenuParts', 'ContextComposable', 'CardParts']

/** For tests with the `engine` tag: all these families in Chromium, and one of each kind in the other engines. */
export const perEngine = (families) =>
  families.filter(({ name }) => engine === 'chromium' || TYPICAL.includes(name))
