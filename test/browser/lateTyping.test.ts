// @module-tag shared
// These tests type before the owner of a controlled value has first updated it. At that time a control cannot
// know whether the owner is slow or refuses the change.
import { describe, expect, test } from 'vitest'
import { autocomplete, code, combobox, slider } from '../helpers/controls.js'
import { items, menu } from './harness/markup.js'
import * as user from './harness/user.js'

const { clock, eventually, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const input = (root) => `<Input class="it" ${root} />`
const filter = (root) => menu(`<MenuInput class="it" ${root} />${items('Cut')}`, { root: 'default-open' })

/** Each entry has a name, the markup, and the name of the model that holds the text. */
const INPUTS = [
  ['Input', input, 'value'],
  ['Autocomplete', autocomplete, 'value'],
  ['Combobox', combobox, 'input-value'],
  ['MenuInput', filter, 'value'],
]
const TYPED = [...INPUTS, ['OTPField', code, 'value']]

/**
 * The owner accepts each change after `delay`, or only the last change if it `debounces`. The page's clock stays
 * stopped.
 */
async function start(markup, model, owner, more = '') {
  const setup = ({ delay, debounces }) => {
    const text = ref('')
    let timer
    function answer(asked) {
      if (debounces) clearTimeout(timer)
      timer = setTimeout(() => (text.value = asked), delay)
    }
    return { text, answer }
  }
  await mount(markup(`:${model}="text" @update:${model}="answer" ${more}`), setup, owner)
  await eventually(() => (all('.it')[0]?.focus(), focused().matches('.it'))).toBe(true)
  await clock.stop()
}

async function typeSlowly(...keys) {
  for (const key of keys) await press(key).then(() => clock.advance(50))
}

async function expectText(text) {
  await clock.advance(10_000)
  const shown = () => all('.it').reduce((text, { value }) => text + value, '')
  expect([await run(() => state.text), await run(shown)]).toEqual([text, String(text)])
}

describe.each(TYPED)('%s', (_, markup, model) => {
  test.for([true, false])(
    'loses no key to an owner that takes two seconds (debounced: %s)',
    async (debounces) => {
      await start(markup, model, { delay: 2000, debounces })
      await typeSlowly(...'1234')
      await expectText('1234')
    },
  )

  test.for([true, false])(
    'takes Backspace for a key that it has not shown (debounced: %s)',
    ENGINE,
    async (debounces) => {
      await start(markup, model, { delay: 500, debounces })
      await typeSlowly('1', '9', '8', 'Backspace', 'Backspace', '2')
      await expectText('12')
    },
  )
})

describe.each(INPUTS)('%s', (_, markup, model) => {
  test.for([
    ['after both', 50],
    ['while the second is composed', 400],
  ])('keeps two composed words when its owner answers %s', async ([, pause]) => {
    await start(markup, model, { delay: 200, debounces: true })
    await user.compose('に')
    await user.insert('日')
    await user.compose('ほ', 'ほん')
    await clock.advance(pause)
    await user.insert('本')
    await expectText('日本')
  })

  test('keeps the caret in the middle of its text until its owner answers', ENGINE, async () => {
    await start(markup, model, { delay: 200 })
    await user.set({ text: '14' })
    await typeSlowly('End', 'ArrowLeft', '2')
    await expectText('124')
    await typeSlowly('3')
    await expectText('1234')
  })
})

test('an input with .number keeps the point and the zero of 1.05', async () => {
  await start(input, 'value', { delay: 500, debounces: true }, ':value-modifiers="{ number: true }"')
  await typeSlowly(...'1.05')
  await expectText(1.05)
})

test('a key that was refused commits nothing in the middle of the next drag', async () => {
  const root = `:value @value-change="(next, { reason }) => reason === 'keyboard' || (value = next)"
    @value-committed="(_, { reason }) => log.push(reason)"`
  await mount(slider(root), () => ({ value: ref(5) }))
  await press('Tab', 'ArrowUp')
  const letGo = await user.swipe('#thumb1', { x: 80 }, { holds: true, pace: 20 })
  await user.expectLog()
  await letGo()
  await user.expectLog('drag')
})
