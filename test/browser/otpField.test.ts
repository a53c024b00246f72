import { expect, test } from 'vitest'
import { code } from '../helpers/controls.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectLog, mount, press, run, type } = user
const ENGINE = { tags: ['engine'] }

async function start(value = '', root = '') {
  await mount(
    `<form @submit.prevent="log.push('submit')">${code(`id="c" v-model="value" @value-complete="log.push($event)" ${root}`, 6)}</form>
    <button id="after" /><input id="source" />`,
    ({ value }) => ({ value: ref(value) }),
    { value },
  )
  await press('Tab')
}

const expectCode = (value) =>
  user.expectToSettle(() =>
    eventually(() => [
      state.value,
      all('.slot')
        .map((slot) => slot.value || '_')
        .join(''),
    ]).toEqual([value, value.padEnd(6, '_')]),
  )

async function paste(text, target) {
  await run((text) => Object.assign(find('#source'), { value: text }).select(), text)
  await user.focusOn('#source')
  await press('Control+c')
  await click(target)
  await press('Control+v')
}

test('typing fills the slots, refuses other characters, and completes once', ENGINE, async () => {
  await start('', '@value-invalid="log.push(`not ${$event}`)" auto-submit')
  await type('11x2345')
  await expectCode('112345')
  await expectLog('not x', '112345', 'submit')
})

test(
  'it is one tab stop, at the first empty slot, which a click further on also goes to',
  ENGINE,
  async () => {
    await start('12')
    await expectFocus('#c-3')
    await press('Tab')
    await expectFocus('#after')
    await click('#c-6')
    await expectFocus('#c-3')
    await press('Home', 'Tab')
    await expectFocus('#after')
  },
)

test('a character replaces the one in its slot, also if that is the same', ENGINE, async () => {
  await start('1234')
  await click('#c-2')
  await type('939')
  await expectCode('1939')
  await expectFocus('#c-5')
})

test('Backspace and Delete close the gap', async () => {
  await start('12345')
  await press('Backspace')
  await expectCode('1234')
  await press('ArrowLeft', 'ArrowLeft', 'Delete')
  await expectCode('124')
  await press('Backspace')
  await expectCode('12')
  await expectFocus('#c-3')
  await press('Control+Backspace')
  await expectCode('')
  await expectFocus('#c')
})

test('from right to left the arrows are mirrored', async () => {
  await start('123', 'dir="rtl"')
  await press('ArrowRight')
  await expectFocus('#c-3')
})

test('a pasted code fills all slots from any, and completes again when pasted again', async () => {
  await start('99')
  await paste('123-456', '#c-3')
  await expectCode('123456')
  await paste('123 456', '#c-2')
  await expectLog('123456', '123456')
  await paste('00', '#c-2')
  await expectCode('100456')
  await expectFocus('#c-4')
})

test('a pasted message gives its code, or nothing if it has none', async () => {
  await start('99')
  await paste('Valid for 10 minutes', '#c')
  await expectCode('99')
  await paste('Valid for 10 minutes: 123456', '#c')
  await expectLog('123456')
})

test.each([
  ['the first slot with all of it', ['123456']],
  ['one slot after another, at once', [...'123456']],
])('a password manager may fill %s', async (_, texts) => {
  await start()
  await run((texts) => {
    texts.forEach((value, index) => {
      const slot = all('.slot')[index]
      slot.focus()
      Object.assign(slot, { value }).dispatchEvent(new Event('input', { bubbles: true }))
    })
  }, texts)
  await expectCode('123456')
  await expectLog('123456')
})

test('an input method gives each character once, and digits of any script count', async () => {
  await start()
  await user.compose('１', '１２')
  expect(await run(() => state.value)).toBe('')
  await user.insert('１２')
  await expectCode('12')
  for (const digit of '٣۴५6') await user.insert(digit)
  await expectCode('123456')
  await expectLog('123456')
})

test('when read-only it takes nothing', async () => {
  await start('12', 'read-only')
  await press('3', 'Backspace')
  await paste('123456', '#c')
  await expectCode('12')
})

test('a wrong last character is mended by Backspace and the right one', async () => {
  await start('123455')
  await press('Backspace', '6')
  await expectLog('123456')
})

test('when the app clears a refused code, focus goes to the first slot', ENGINE, async () => {
  await start()
  await type('123456')
  await expectFocus('#c-6')
  await user.set({ value: '' })
  await expectFocus('#c')
  await type('65')
  await expectCode('65')
})

test.each([
  ['a route query', 0],
  ['a slow store', 200],
])('bound to %s, it keeps each character, and completes and submits once', async (_, delay) => {
  await mount(
    `<form @submit.prevent="log.push(value)">
      ${code('id="c" v-model="value" auto-submit @value-complete="log.push($event)"', 6)}</form>`,
    ({ delay }) => {
      const { $router } = app.config.globalProperties
      const set = (code) => $router.replace({ query: { code } })
      const value = Vue.computed({
        get: () => $router.currentRoute.value.query.code ?? '',
        set: (code) => (delay ? setTimeout(set, delay, code) : set(code)),
      })
      return { value }
    },
    { router: true, delay },
  )
  await press('Tab')
  await type('112')
  await expectCode('112')
  await expectFocus('#c-4')
  await type('345')
  await expectCode('112345')
  await expectLog('112345', '112345')
})

test('a character that its owner refuses is not built on, and `null` empties it', async () => {
  await mount(code(`:value @value-change="$event.includes('7') || (value = $event)"`, 6), () => ({
    value: ref(''),
  }))
  await press('Tab')
  await type('71727')
  await expectCode('12')
  await user.set({ value: null })
  await eventually(() =>
    all('.slot')
      .map(({ value }) => value)
      .join(''),
  ).toBe('')
})
