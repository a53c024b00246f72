import { createToastManager } from 'plinth-vue'
import { describe, expect, test, vi } from 'vitest'
import { h, markRaw, ref } from 'vue'
import { $, $$, parts, render } from './helpers/render.js'
import { takeWarnings } from './helpers/warnings.js'

const within = (outer, inner) => outer.replace('…', inner)
const ROOT = '<MenuRoot open>…</MenuRoot>'
const POPUP = within(ROOT, '<MenuTrigger /><MenuPositioner><MenuPopup>…</MenuPopup></MenuPositioner>')
const CARD = '<PreviewCardRoot open>…</PreviewCardRoot>'
const inPopup = (inner) => within(POPUP, inner)

const TRIGGER = { open: true, disabled: false }
const ITEM = { highlighted: false, disabled: false }
const CHECKABLE = { ...ITEM, checked: false }
const STATUS = {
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

function withOneToast() {
  const manager = createToastManager()
  manager.add({ ...TYPE, title: 'Title', description: 'Text', timeout: 0 })
  return manager
}

const inMenu = { place: POPUP, owner: 'MenuRoot' }
const inCard = { place: CARD, owner: 'PreviewCardRoot' }

/**
 * For each part: its whole `state`, its `tag` (a div if not given), a `place` where it renders (anywhere if not
 * given), the `owner` that its error names when it has no such place, the props that it `needs`, and any
 * `text` without which it renders nothing.
 */
const CASES = {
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
  Button: { tag: 'button', state: { disabled: false } },
  Separator: { state: { orientation: 'horizontal' } },
  SwitchUnstyled: {
    tag: 'span',
    state: { checked: false, disabled: false, focusVisible: false, readOnly: false },
  },
  BadgeUnstyled: {
    tag: 'span',
    state: { badgeContent: undefined, displayValue: undefined, max: 99, showZero: false, invisible: false },
  },
}

const Custom = markRaw({
  render() {
    return h('article', this.$slots.default?.())
  },
})

test('every part that renders an element is covered', () => {
  expect(Object.keys(CASES).sort()).toEqual(
    Object.keys(parts)
      .filter((name) => !/(?<!Toast)Root$|Provider$/.test(name))
      .sort(),
  )
})

describe.each(Object.entries(CASES))(
  '%s',
  (name, { state, tag = 'div', place = '…', owner, needs = '', text = '' }) => {
    async function show(attributes, content = text, bindings = {}) {
      const [part, clicked] = [ref(), vi.fn()]
      await render(
        within(
          place,
          `<${name} ref="part" title="it" class="a" style="color: red" @dblclick="clicked" ${needs} ${attributes}>${content}</${name}>`,
        ),
        () => ({ part, clicked, Custom, oneToast: withOneToast(), ...bindings }),
        { components: { Custom }, __scopeId: 'data-v-owner1' },
      )
      const [element, ...others] = $$('[title=it]')
      element.dispatchEvent(new MouseEvent('dblclick'))
      expect([others, clicked.mock.calls.length, element.style.color]).toEqual([[], 1, 'red'])
      expect(part.value.$el).toBe(element)
      expect(element.getAttributeNames()).toContain('data-v-owner1')
      expect(element.classList).toContain('a')
      return element
    }

    test('gives attrs, listeners, its ref and the scope id to one element', async () => {
      expect((await show('')).localName).toBe(tag)
    })

    test.each([
      ['as="section"', 'section'],
      [':as="Custom"', 'article'],
    ])('renders %s', async (attributes, expected) => {
      const element = await show(attributes, 'Text')
      expect([element.localName, element.textContent]).toEqual([expected, 'Text'])
    })

    test.each([
      ['an element', '<article class="b" :ref="(it) => (child = it)">Text</article>'],
      ['a component', '<Custom class="b" :ref="(it) => (child = it?.$el)">Text</Custom>'],
      [
        'what follows a comment, in a fragment',
        '<!-- note --><template v-for="n in 1"><article class="b" :ref="(it) => (child = it)">Text</article></template>',
      ],
    ])('as-child merges onto %s', async (_, content) => {
      const child = ref()
      const element = await show('as-child', content, { child })
      expect([element.localName, element.textContent, child.value]).toEqual(['article', 'Text', element])
      expect(element.classList).toContain('b')
    })

    test.each([
      [
        'the default slot',
        'as="article"',
        '<template #default="state">{{ note(state) }}</template>',
        'textContent',
      ],
      [
        '#render',
        '',
        '<template #render="{ props, state }"><article v-bind="props" :lang="note(state)" /></template>',
        'lang',
      ],
      ['className', 'as="article" :class-name="note"', text, 'className'],
    ])('gives its state to %s', async (_, attributes, content, property) => {
      let seen
      // A copy, so that what is checked is what the last render read.
      const note = (given) => ((seen = { ...given }), 'noted')
      const element = await show(attributes, content, { note })
      expect(seen).toStrictEqual(state)
      expect([element.localName, element[property]]).toEqual(['article', expect.stringContaining('noted')])
    })

    test('gives the result of className to #render', async () => {
      const element = await show(
        `:class-name="() => 'c'"`,
        '<template #render="{ props }"><article v-bind="props" /></template>',
      )
      expect(element.classList).toContain('c')
    })

    if (owner) {
      test('throws outside its owner, naming both', async () => {
        await expect(render(`<${name} />`)).rejects.toThrow(`<${name}> must be placed inside <${owner}>`)
        takeWarnings()
      })
    }
  },
)

describe('as-child', () => {
  test('finds the element in a forwarded slot', async () => {
    const Wrapper = { template: '<MenuRoot><MenuTrigger as-child><slot /></MenuTrigger></MenuRoot>' }
    await render('<Wrapper><!-- note --><a /></Wrapper>', undefined, { components: { Wrapper } })
    expect($('a').getAttribute('aria-haspopup')).toBe('menu')
  })

  test.each([
    ['<i /><b />', 'i'],
    ['Text', 'button'],
  ])('with %s warns, and still works', async (content, tag) => {
    const clicked = vi.fn()
    await render(`<Button as-child @click="clicked">${content}</Button>`, () => ({ clicked }))
    $(tag).click()
    expect(clicked).toHaveBeenCalledOnce()
    expect(takeWarnings()).toEqual([expect.stringContaining('<Button as-child> needs exactly one element')])
  })
})

test('state reaches the default slot as it changes', async () => {
  await render(
    inPopup('<MenuItem id="it" v-slot="{ highlighted }" :as="Custom">{{ highlighted }}</MenuItem>'),
    () => ({ Custom }),
  )
  expect($('#it').textContent).toBe('false')
  $('#it').focus()
  await expect.poll(() => $('#it').textContent).toBe('true')
})
