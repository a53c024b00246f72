// @module-tag form
import { describe, expect, test } from 'vitest'
import { autocomplete, combobox, numberField } from '../helpers/controls.js'
import { dialog } from './harness/markup.js'
import { focusControl } from './harness/pickers.js'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectFocus, expectLog, focusOn, mount, press, run, type } = user
const ENGINE = { tags: ['engine'] }

const field = (id, root = '', control = '') =>
  `<FieldRoot name="${id}" ${root}><Input id="${id}" ${control} /><FieldError id="${id}-error" /></FieldRoot>`
const form = (content, root = '') =>
  `<Form id="form" v-slot="{ validating }" @form-submit="log.push($event)" ${root}>${content}<button id="send">Send</button></Form>`

/** A check that waits until the test calls `answer`. */
const slowCheck = () => ({ check: () => new Promise((resolve) => (window.answer = resolve)) })
const expectWaiting = () => expectAttribute('#form', 'data-validating').toBe('')

describe('a submission that waits', ENGINE, () => {
  test('is sent although the schema answers while the browser is still dispatching the event', async () => {
    await mount(form(field('a.b'), ':schema'), () => ({
      schema: { '~standard': { validate: async ({ a }) => ({ value: `Parsed ${a.b}` }) } },
    }))
    await focusOn('#send')
    await press('Shift+Tab')
    await type('x')
    await press('Enter')
    await expectLog('Parsed x')
    await click('Send')
    await expectLog('Parsed x', 'Parsed x')
  })

  test("goes to the browser once, with its button's value, although that button was disabled meanwhile", async () => {
    await mount(
      `<Form id="form" v-slot="{ validating }" action="about:blank" target="sink"
        @formdata="log.push([...$event.formData].join())">
        <fieldset :disabled="validating">${field('a', ':validate="check" validation-mode="onBlur"')}
        <button name="go" value="now">Send</button></fieldset></Form><iframe name="sink" />`,
      slowCheck,
    )
    await click('#a')
    await type('x')
    await press('Enter')
    await expectWaiting()
    await run(() => answer())
    await expectLog('a,x,go,now')
  })

  test('is sent once after Enter and a click', async () => {
    await mount(form(field('a', ':validate="check" validation-mode="onBlur"')), slowCheck)
    await click('#a')
    await press('Enter')
    await click('Send')
    await expectWaiting()
    await run(() => answer())
    await expectLog({ a: '' })
  })
})

test('a submission that waits is dropped when the user types in an input that is in no field', async () => {
  await mount(form(`${field('a', ':validate="check"')}<input id="plain" name="plain" />`), slowCheck)
  await click('#plain')
  await press('Enter')
  await expectWaiting()
  await type('x')
  await run(() => answer())
  await expectAttribute('#form', 'data-validating').toBeNull()
  await expectLog()
})

test('a submission that waits is dropped when its dialog is closed', async () => {
  await mount(dialog('one', form(field('a', ':validate="check"')), { portal: 'keep-mounted' }), slowCheck)
  await click('Open one')
  await click('Send')
  await expectWaiting()
  await press('Escape')
  await expectAttribute('#one', 'data-closed').toBe('')
  await run(() => answer())
  await expectLog()
})

describe('an invalid field that is hidden', () => {
  const tabs = (first) => `<TabsRoot v-model="tab">
    <TabsList><TabsTab v-for="value in ['a', 'b']" :value>Tab {{ value }}</TabsTab></TabsList>
    <TabsPanel value="a" keep-mounted>${field('a', '', first)}</TabsPanel>
    <TabsPanel value="b" keep-mounted>${field('b', '', 'required')}</TabsPanel></TabsRoot>`

  test('takes focus once `form-invalid` has shown its tab', ENGINE, async () => {
    await mount(form(tabs(''), '@form-invalid="(errors) => (tab = Object.keys(errors)[0])"'), () => ({
      tab: ref('a'),
    }))
    await click('Send')
    await expectFocus('#b')
    await user.expectShown('#b-error')
  })

  test('leaves focus to an invalid field that shows', async () => {
    await mount(form(tabs('required')), () => ({ tab: ref('b') }))
    await click('Send')
    await expectFocus('#b')
  })
})

test('a control with `display: contents` does not count as hidden', async () => {
  const first = `<FieldRoot>${numberField('id="first" required style="display: contents"')}</FieldRoot>`
  await mount(form(first + field('b', '', 'required')))
  await click('Send')
  await expectFocus('#first')
})

test("a form shows its provider's message for text that is too short", ENGINE, async () => {
  await mount(
    `<ConfigProvider :messages="{ tooShort: (count) => 'Mindestens ' + count }">${form(field('a', '', 'minlength="3"'))}</ConfigProvider>`,
  )
  await click('#a')
  await type('x')
  await press('Enter')
  await eventually(() => find('#a-error')?.textContent).toBe('Mindestens 3')
})

describe.each([
  ['combobox', combobox],
  ['autocomplete', autocomplete],
])('the %s', (_, markup) => {
  test('that is `loading` neither picks nor submits on Enter', async () => {
    const control = markup(`default-value="Cherry" :items :filter="null" auto-highlight :loading`)
    await mount(form(`<FieldRoot name="fruit">${control}</FieldRoot>`), () => ({
      items: ref(['Cherry', 'Fig']),
      loading: ref(true),
    }))
    await focusControl()
    await run(() => focused().select())
    await type('ap')
    await press('Enter')
    await expectLog()
    expect(await run(() => [focused().value, focused().ariaExpanded])).toEqual(['ap', 'true'])

    await user.set({ items: ['Apple', 'Grape'], loading: false })
    await user.expectHighlight('Apple')
    await press('Enter', 'Enter')
    await expectLog({ fruit: 'Apple' })
  })

  test('without `clear-on-escape` leaves Escape to its dialog', async () => {
    await mount(dialog('one', markup('v-model="fruit" :clear-on-escape="false"')), () => ({
      fruit: ref('Apple'),
    }))
    await click('Open one')
    await eventually(() => focused().matches('.it')).toBe(true)
    await press('Escape')
    await user.expectGone('#one')
    expect(await run(() => state.fruit)).toBe('Apple')
  })
})
