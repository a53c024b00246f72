// @module-tag switch
// @module-tag button
// @module-tag engine
import { describe, expect, test } from 'vitest'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectFocus, expectLog, focusOn, mount, press, run } = user

const status = () => {
  const input = all('[role=switch]')[0]
  return [input.checked, input.ariaChecked, new FormData(input.form).get('wifi')]
}
const ON = [true, 'true', 'yes']
const OFF = [false, 'false', null]

const form = (control, attributes = '') =>
  `<form id="form" ${attributes}><label>${control}<span>Wi-Fi</span></label><button type="reset">Reset</button></form>`
const part = (attributes = '') => `<SwitchUnstyled id="root" name="wifi" value="yes" ${attributes} />`

describe('the switch', () => {
  test.each([
    ['a part', part('default-checked'), undefined],
    ['a part with v-model', part('v-model="on"'), () => ({ on: ref(true) })],
    [
      'useSwitch',
      '<input v-bind="getInputProps()" name="wifi" value="yes" />',
      () => Plinth.useSwitch({ defaultChecked: true }),
    ],
  ])('as %s, flips by label and key and resets with its form', async (_, control, setup) => {
    await mount(form(control), setup)
    await eventually(status).toEqual(ON)
    await click('Wi-Fi')
    await eventually(status).toEqual(OFF)
    await click('Reset')
    await eventually(status).toEqual(ON)
    await press('Shift+Tab', ' ')
    await eventually(status).toEqual(OFF)
    expect(await run(() => (find('#form').reset(), new FormData(find('#form')).get('wifi')))).toBe('yes')
    await eventually(status).toEqual(ON)
  })

  test('a prevented reset leaves it as it is', async () => {
    await mount(form(part(), '@reset.prevent'))
    await click('Wi-Fi')
    await eventually(status).toEqual(ON)
    await click('Reset')
    await user.expectStill(() => eventually(status).toEqual(ON))
  })

  test.each([
    'read-only',
    'disabled',
    ':checked="false"',
    '@checked-change="(_, details) => details.cancel()"',
    ':components-props="{ input: { onChange: (event) => event.preventBaseUIHandler() } }"',
  ])('with %s it does not flip', async (attributes) => {
    await mount(form(part(attributes)))
    await click('Wi-Fi')
    await user.expectStill(() => eventually(status).toEqual(OFF))
    await press(' ')
    await user.expectStill(() => eventually(status).toEqual(OFF))
  })

  test('`required` holds its form back', async () => {
    await mount(form(part('required')))
    expect(await run(() => find('#form').checkValidity())).toBe(false)
    await click('Wi-Fi')
    await eventually(() => find('#form').checkValidity()).toBe(true)
  })

  test('it follows a disabled fieldset', async () => {
    await mount(`<fieldset :disabled="off">${part()}</fieldset>`, () => ({ off: ref(true) }))
    await expectAttribute('#root', 'data-disabled').toBe('')
    await user.set({ off: false })
    await expectAttribute('#root', 'data-disabled').toBeNull()
  })

  test('it shows focus for the keyboard, and not for the mouse', async () => {
    await mount(form(part(':components-props="{ input: { id: \'input\' } }"')))
    await click('#input')
    await eventually(status).toEqual(ON)
    await user.expectStill(() => expectAttribute('#root', 'data-focus-visible').toBeNull())
    await press('Tab', 'Shift+Tab')
    await expectAttribute('#root', 'class').toContain('Mui-focusVisible')
  })
})

describe('the button', () => {
  test.each(['', 'as="div"', 'as="a" href="#"'])(
    'with `%s`, Enter, Space and a click press it once each',
    async (attributes) => {
      await mount(
        `<Button ${attributes} @click="log.push('press')">Go</Button><div style="height: 3000px" />`,
      )
      await focusOn('Go')
      await press('Enter')
      await expectLog('press')
      await press(' ')
      await expectLog('press', 'press')
      await click('Go')
      await expectLog('press', 'press', 'press')
      await user.expectStill(() => eventually(() => scrollY).toBe(0))
    },
  )

  test('focusableWhenDisabled keeps its tab stop, and still submits nothing', async () => {
    await mount(`
      <form @submit.prevent="log.push('submit')">
        <button id="before" type="button">Before</button>
        <Button as="span" disabled>Skipped</Button>
        <Button type="submit" disabled focusable-when-disabled @click="log.push('press')">Go</Button>
      </form>`)
    await focusOn('#before')
    await press('Tab')
    await expectFocus('Go')
    await press('Enter', ' ')
    await click('Go')
    await user.expectStill(() => expectLog())
  })
})

test("a switch's focus and blur listeners fire once each", { tags: 'engine' }, async () => {
  await user.mount(
    `<button id="before">Before</button><SwitchUnstyled @focus="log.push('focus')" @blur="log.push('blur')" /><button>After</button>`,
  )
  await user.focusOn('#before')
  await user.press('Tab', 'Tab')
  await user.expectLog('focus', 'blur')
})

test.each([
  ['', ['row']],
  ['@click.stop', []],
])('a row around a <SwitchUnstyled %s> hears %j of one click', async (attribute, heard) => {
  await user.mount(
    `<p @click="log.push('row')"><SwitchUnstyled ${attribute} :components-props="{ input: { id: 'input' } }" /></p>`,
  )
  await user.click('#input')
  await user.expectAttribute('#input', 'aria-checked').toBe('true')
  await user.expectLog(...heard)
})
