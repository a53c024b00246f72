import { badgeUnstyledClasses, switchUnstyledClasses, useBadge } from 'plinth-vue'
import { describe, expect, test } from 'vitest'
import { h, markRaw } from 'vue'
import { $, click, render } from '../test/helpers/render.js'

describe('slots', () => {
  test('`component` wins over `components.Root`, and no element gets ownerState', async () => {
    const wrapper = await render(
      `<BadgeUnstyled component="div" :components="{ Root: 'p', Badge: 'sup' }" :badge-content="3">Mail</BadgeUnstyled>`,
    )
    expect(wrapper.html()).toBe(
      `<div class="${badgeUnstyledClasses.root}">Mail<sup class="${badgeUnstyledClasses.badge}">3</sup></div>`,
    )
  })

  test('extra attrs are the same as componentsProps.root', async () => {
    const direct = await render('<BadgeUnstyled id="one" class="mine" />')
    const given = await render(
      `<BadgeUnstyled :components-props="{ root: { id: 'one', className: 'mine' } }" />`,
    )
    expect(given.html()).toBe(direct.html())
    expect($('#one').className).toBe('MuiBadge-root mine')
  })

  test("a component gets ownerState: the host's props, attrs and state", async () => {
    const seen = []
    const Thumb = markRaw({
      props: ['ownerState'],
      render: ({ ownerState }) => (seen.push(ownerState), h('i')),
    })
    await render('<SwitchUnstyled :components="{ Thumb }" data-foo="42" name="n" />', () => ({ Thumb }))
    await click('input')
    expect(seen[0]).toMatchObject({
      checked: false,
      disabled: false,
      focusVisible: false,
      readOnly: false,
      'data-foo': '42',
      name: 'n',
    })
    expect([seen.at(-1).checked, $('i').classList[0]]).toEqual([true, switchUnstyledClasses.thumb])
  })

  test('componentsProps can depend on ownerState', async () => {
    await render(
      '<SwitchUnstyled default-checked :components-props="{ thumb: (state) => ({ title: String(state.checked) }) }" />',
    )
    expect($('.MuiSwitch-thumb').title).toBe('true')
  })
})

test("the switch's state is on its root, and its name on its input", async () => {
  await render('<SwitchUnstyled id="root" checked disabled read-only required aria-label="Wi-Fi" />')
  expect($('#root').className).toBe('MuiSwitch-root Mui-checked Mui-disabled Mui-readOnly')
  expect(Object.keys($('#root').dataset)).toEqual(['checked', 'disabled', 'readonly', 'required'])
  expect($('[aria-label]')).toBe($('input.MuiSwitch-input[role=switch][required]:disabled'))
})

test.each([
  [{ badgeContent: 99 }, 99, false],
  [{ badgeContent: 100 }, '99+', false],
  [{ badgeContent: '12', max: 9 }, '9+', false],
  [{ badgeContent: 'new' }, 'new', false],
  [{ badgeContent: 0 }, 0, true],
  [{ badgeContent: 0, showZero: true }, 0, false],
  [{ badgeContent: 5, invisible: true }, 5, true],
])('a badge with %o', async (props, shown, hidden) => {
  const { displayValue, invisible } = useBadge(props)
  expect([displayValue.value, invisible.value]).toEqual([shown, hidden])
  await render('<BadgeUnstyled v-bind="props" />', () => ({ props }))
  expect([$('.MuiBadge-badge').textContent, !!$('.MuiBadge-invisible[data-invisible]')]).toEqual([
    String(shown),
    hidden,
  ])
})

test.each([
  ['<Button />', '<button type="button" tabindex="0"></button>'],
  ['<Button as="div" />', '<div role="button" tabindex="0"></div>'],
  ['<Button :as="Own" :native-button="false" />', '<p role="button" tabindex="0"></p>'],
  [
    '<Separator orientation="vertical" />',
    '<div role="separator" aria-orientation="vertical" data-orientation="vertical"></div>',
  ],
])('%s', async (template, html) => {
  expect((await render(template, () => ({ Own: { template: '<p />' } }))).html()).toBe(html)
})
