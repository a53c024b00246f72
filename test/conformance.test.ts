import { describe, expect, test, vi } from 'vitest'
import { h, markRaw, ref } from 'vue'
import { DATE_CASES } from './conformance/dates.js'
import { FORM_CASES } from './conformance/forms.js'
import { LAYOUT_CASES } from './conformance/layouts.js'
import { LIST_CASES } from './conformance/lists.js'
import { OTHER_CASES, picture } from './conformance/others.js'
import { PICKER_CASES } from './conformance/pickers.js'
import { within } from './conformance/places.js'
import { inPopup, POPUP_CASES, withOneToast } from './conformance/popups.js'
import { $, $$, parts, render } from './helpers/render.js'
import { takeWarnings } from './helpers/warnings.js'

/**
 * For each part: its whole `state`, its `tag` (a div by default), the `place` where it can render (anywhere by
 * default), the `owner` that its error names when it is outside that place, and the props that it `needs`. A
 * part that would render nothing also has a `text` for its slot, or a `reveal` function that makes it appear.
 */
const CASES = {
  ...POPUP_CASES,
  ...FORM_CASES,
  ...PICKER_CASES,
  ...LAYOUT_CASES,
  ...DATE_CASES,
  ...LIST_CASES,
  ...OTHER_CASES,
  Button: { tag: 'button', state: { disabled: false } },
  Primitive: { state: {} },
  VisuallyHidden: { tag: 'span', state: { visible: false } },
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
      .filter((name) => parts[name].props.asChild)
      .sort(),
  )
})

describe.each(Object.entries(CASES))(
  '%s',
  (name, { state, tag = 'div', place = '…', owner, needs = '', text = '', reveal }) => {
    let renderers

    async function show(attributes, content = text, bindings = {}) {
      const [part, clicked] = [ref(), vi.fn()]
      await render(
        within(
          place,
          `<${name} ref="part" title="it" class="a" style="color: red" @dblclick="clicked" ${needs} ${attributes}>${content}</${name}>`,
        ),
        () => ({ part, clicked, Custom, picture, oneToast: withOneToast(), ...bindings }),
        { components: { Custom }, __scopeId: 'data-v-owner1' },
      )
      await reveal?.()
      const [element, ...others] = $$('[title=it]')
      element.dispatchEvent(new MouseEvent('dblclick'))
      expect([others, clicked.mock.calls.length, element.style.color]).toEqual([[], 1, 'red'])
      expect(part.value.$el).toBe(element)
      renderers = [element.__vueParentComponent.uid, part.value.$.uid]
      expect(element.getAttributeNames()).toContain('data-v-owner1')
      expect(element.classList).toContain('a')
      return element
    }

    test('is one instance, which gives attrs, listeners, its ref and the scope id to one element', async () => {
      expect((await show('')).localName).toBe(tag)
      const [ofElement, ofPart] = renderers
      expect(ofElement).toBe(ofPart)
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
      // Copies the state, so that the test checks the values that the last render read.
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
  test.each(['<MenuTrigger as-child><component :is="Named" /></MenuTrigger>', '<MenuTrigger :as="Named" />'])(
    "an attribute that the part has no value for leaves a component's own alone: %s",
    async (trigger) => {
      const Named = markRaw({ template: '<button aria-label="More" />' })
      await render(`<MenuRoot>${trigger}</MenuRoot>`, () => ({ Named }))
      expect($('[aria-haspopup]').getAttribute('aria-label')).toBe('More')
    },
  )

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
