import { describe, expect, test, vi } from 'vitest'
import { h, markRaw, ref } from 'vue'
import { $, $$, parts, render } from './helpers/render.js'
import { takeWarnings } from './helpers/warnings.js'

const within = (outer, inner) => outer.replace('…', inner)
const ROOT = '<MenuRoot open>…</MenuRoot>'
const POPUP = within(ROOT, '<MenuTrigger /><MenuPositioner><MenuPopup>…</MenuPopup></MenuPositioner>')
const CARD = '<PreviewCardRoot open>…</PreviewCardRoot>'
const inPopup = (inner) => within(POPUP, inner)

/** For each part: its tag, a place where it renders, and what its error names when it has no such place. */
const CASES = {
  MenuTrigger: ['button', ROOT, 'MenuRoot'],
  MenuBackdrop: ['div', ROOT, 'MenuRoot'],
  MenuPositioner: ['div', ROOT, 'MenuRoot'],
  MenuPopup: ['div', within(ROOT, '<MenuPositioner>…</MenuPositioner>'), 'MenuRoot'],
  MenuArrow: ['div', POPUP, 'MenuRoot'],
  MenuItem: ['div', POPUP, 'MenuRoot'],
  MenuLinkItem: ['a', POPUP, 'MenuRoot'],
  MenuGroup: ['div', POPUP, 'MenuRoot'],
  MenuGroupLabel: ['div', inPopup('<MenuGroup>…</MenuGroup>'), 'MenuGroup'],
  MenuSeparator: ['div', POPUP],
  MenuSubmenuTrigger: ['div', inPopup('<MenuRoot>…</MenuRoot>'), 'MenuRoot'],
  MenuCheckboxItem: ['div', POPUP, 'MenuRoot'],
  MenuCheckboxItemIndicator: ['span', inPopup('<MenuCheckboxItem>…</MenuCheckboxItem>'), 'MenuCheckboxItem'],
  MenuRadioGroup: ['div', POPUP, 'MenuRoot'],
  MenuRadioItem: ['div', inPopup('<MenuRadioGroup>…</MenuRadioGroup>'), 'MenuRoot'],
  MenuRadioItemIndicator: [
    'span',
    inPopup('<MenuRadioGroup><MenuRadioItem>…</MenuRadioItem></MenuRadioGroup>'),
    'MenuRadioItem',
  ],
  MenuInput: ['input', POPUP, 'MenuRoot'],
  MenuList: ['div', POPUP, 'MenuRoot'],
  MenuEmpty: ['div', inPopup('<MenuInput />…'), 'MenuRoot'],
  ContextMenuTrigger: ['div', '<ContextMenuRoot>…</ContextMenuRoot>', 'ContextMenuRoot'],
  Menubar: ['div', '…'],
  PreviewCardTrigger: ['a', CARD, 'PreviewCardRoot'],
  PreviewCardBackdrop: ['div', CARD, 'PreviewCardRoot'],
  PreviewCardPositioner: ['div', CARD, 'PreviewCardRoot'],
  PreviewCardPopup: [
    'div',
    within(CARD, '<PreviewCardPositioner>…</PreviewCardPositioner>'),
    'PreviewCardRoot',
  ],
  PreviewCardArrow: ['div', CARD, 'PreviewCardRoot'],
  Button: ['button', '…'],
  Separator: ['div', '…'],
  SwitchUnstyled: ['span', '…'],
  BadgeUnstyled: ['span', '…'],
}

const Custom = markRaw({
  render() {
    return h('article', this.$slots.default?.())
  },
})

test('every part that renders an element is covered', () => {
  expect(Object.keys(CASES).sort()).toEqual(
    Object.keys(parts)
      .filter((name) => !name.endsWith('Root'))
      .sort(),
  )
})

describe.each(Object.entries(CASES))('%s', (name, [tag, place, owner]) => {
  async function show(attributes, content = '', state = {}) {
    const [part, clicked] = [ref(), vi.fn()]
    await render(
      within(
        place,
        `<${name} ref="part" title="it" class="a" style="color: red" @dblclick="clicked" ${attributes}>${content}</${name}>`,
      ),
      () => ({ part, clicked, Custom, ...state }),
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

  test('gives the same state to #render and className', async () => {
    const seen = []
    const note = (state) => (seen.push(JSON.stringify(state)), 'c')
    const element = await show(
      ':class-name="note"',
      '<template #render="{ props, state }"><article v-bind="props" :lang="note(state)" /></template>',
      { note },
    )
    expect([element.localName, seen.at(-1)]).toEqual(['article', seen.at(-2)])
    expect(element.classList).toContain('c')
  })

  if (owner) {
    test('throws outside its owner, naming both', async () => {
      await expect(render(`<${name} />`)).rejects.toThrow(`<${name}> must be placed inside <${owner}>`)
      takeWarnings()
    })
  }
})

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
