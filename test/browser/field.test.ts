// @module-tag fieldset
// @module-tag form
// @module-tag input
import { describe, expect, test } from 'vitest'
import { code } from '../helpers/controls.js'
import { dialog } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, clock, eventually, expectAttribute, expectFocus, expectLog, expectStill, mount, press, type } =
  user
const ENGINE = { tags: ['engine'] }

const field = (id, root = '', control = '') =>
  `<FieldRoot name="${id}" ${root}><FieldLabel>${id}</FieldLabel><FieldControl id="${id}" ${control} />
    <FieldError id="${id}-error" style="height: 60px" /></FieldRoot>`
const form = (content, root = '') =>
  `<Form id="form" @form-submit="log.push($event)" ${root}>${content}
    <button id="send">Send</button><button type="reset">Reset</button></Form>`
const expectValue = (id, value) => eventually((id) => find(id).value, id).toBe(value)

describe('errors', () => {
  test('Enter in the only invalid field has its error announced', ENGINE, async () => {
    await mount(form(field('a', '', 'required')))
    await click('#a')
    await press('Enter')
    await expectAttribute('#a-error', 'role').toBe('alert')
    await expectAttribute('#a', 'aria-invalid').toBe('true')
    await expectFocus('#a')
    await expectLog()
  })

  test('focus goes to the first in the page, not the first mounted, and that says its own error', async () => {
    await mount(form(field('a', 'v-if="late"', 'required') + field('b', '', 'required')), () => ({
      late: ref(false),
    }))
    await user.set({ late: true })
    await click('Send')
    await expectFocus('#a')
    await expectAttribute('#a-error', 'role').toBeNull()
  })

  test('a control outside any field holds the form back too', async () => {
    await mount(form(`<input id="plain" required />${field('b', '', 'required')}`))
    await click('Send')
    await expectFocus('#plain')
    await expectLog()
  })

  test('in a plain form they show for a submission, and not for `checkValidity()`', ENGINE, async () => {
    await mount(`<form id="form">${field('a', '', 'required')}<button>Send</button></form>`)
    await user.run(() => find('#form').checkValidity())
    await expectStill(() => user.expectGone('#a-error'))
    await click('Send')
    await expectAttribute('#a', 'aria-describedby').toBe('a-error')
  })

  test('on blur, a click lands on the button that the error pushes down', ENGINE, async () => {
    await mount(`${field('a', `validation-mode="onBlur" :validate="() => 'Wrong'"`)}
      <button @click="log.push('click')">Help</button>`)
    await click('#a')
    await user.moveTo('Help')
    await user.down()
    await user.pause(50)
    await user.up()
    await expectLog('click')
    await user.expectShown('Wrong')
  })

  test.for([
    ['Escape', () => press('Escape')],
    ['its close button', () => click('Close it')],
    ['a press outside', () => click({ x: 5, y: 5 })],
  ])('on blur, none flashes in a dialog that is dismissed by %s', async ([, dismiss]) => {
    await user.css('.dialog { transition: opacity 100s } .dialog[data-ending-style] { opacity: 0 }')
    await mount(dialog('it', field('a', `validation-mode="onBlur" :validate="() => 'Wrong'"`)))
    await click('Open it')
    await expectFocus('#a')
    await press('x')
    await dismiss()
    await expectAttribute('#it', 'data-ending-style').toBe('')
    await expectFocus('Open it')
    await expectStill(() => user.expectGone('#a-error'), 50)
  })

  test('a reset ends an error that shows and a check that waits', async () => {
    const root = `id="field" validation-mode="onChange" :validation-debounce-time="300" :validate="() => 'Wrong'"`
    await mount(form(field('a', root)))
    await click('#a')
    await type('x')
    await user.expectShown('Wrong')
    await clock.stop()
    await press('y')
    await click('Reset')
    await clock.advance(10)
    const state = () => [Object.keys(find('#field').dataset), find('#a').validity.valid, find('#a').value]
    await user.expectToSettle(() => eventually(state).toEqual([[], true, '']), 600)
    await user.expectGone('#a-error')
  })

  test("a server's errors take focus, and the form can be sent again once each is changed", async () => {
    await mount(form(field('a') + field('b'), ':errors'), () => ({ errors: ref({}) }))
    await click('Send')
    await user.set({ errors: { b: 'Taken' } })
    await expectFocus('#b')
    await press('Enter')
    await expectLog({ a: '', b: '' })
    await press('x')
    await user.expectGone('Taken')
    await press('Enter')
    await expectLog({ a: '', b: '' }, { a: '', b: 'x' })
  })

  test("a server's errors take focus when the form is enabled again after they have come", async () => {
    const fields = `<fieldset :disabled="isBusy">${field('a') + field('b')}</fieldset>`
    await mount(form(fields, ':errors @submit="isBusy = true"'), () => ({
      errors: ref(),
      isBusy: ref(false),
    }))
    await click('Send')
    await user.set({ errors: { b: 'Taken' } })
    await user.expectToSettle(() => expectFocus('#send'))
    await user.set({ isBusy: false })
    await expectFocus('#b')
  })

  test('a code that submits itself leaves focus on the field that holds the form back', async () => {
    await mount(
      form(
        field('a', '', 'required') + `<FieldRoot name="code">${code('id="code" auto-submit')}</FieldRoot>`,
      ),
    )
    await click('#code')
    await type('1234')
    await user.expectToSettle(() => expectFocus('#a'))
  })

  test('an error stays, with its message, until its exit has played', async () => {
    await user.css('#a-error { transition: opacity 100s } #a-error[data-ending-style] { opacity: 0 }')
    await mount(form(field('a', `:validate="(value) => !value && 'Wrong'"`)))
    await click('Send')
    await expectAttribute('Wrong', 'data-starting-style').toBeNull()
    await user.pause()
    await press('x')
    await expectAttribute('Wrong', 'data-ending-style').toBe('')
    await user.run(() => document.getAnimations().forEach((each) => each.finish()))
    await user.expectGone('#a-error')
  })
})

describe('an input', () => {
  test('keeps its caret when its owner strips what is typed in the middle', ENGINE, async () => {
    await mount(`<Input id="a" :value="text" @value-change="text = $event.replace(/\\d/g, '')" />`, () => ({
      text: ref('ad'),
    }))
    await click('#a')
    await press('End', 'ArrowLeft', 'b', '1', 'c')
    await expectValue('#a', 'abcd')
  })

  test.each([
    ['trim', ' a b ', 'a b', 'a b'],
    ['number', '1.50', 1.5, '1.5'],
    ['number', 'x', 'x', 'x'],
  ])('with .%s leaves "%s" as it is typed', async (modifier, typed, value, tidied) => {
    await mount(`<Input id="a" v-model.${modifier}="value" /><button>Next</button>`, () => ({
      value: ref(''),
    }))
    await click('#a')
    await type(typed)
    await eventually(() => state.value).toBe(value)
    await expectStill(() => expectValue('#a', typed))
    await press('Tab')
    await expectValue('#a', tidied)
  })

  test('with .lazy reports at the end, and loses nothing to a render before that', async () => {
    await mount(`<Input id="a" v-model.lazy="value" :title />`, () => ({ value: ref(''), title: ref('') }))
    await click('#a')
    await type('ab')
    await user.set({ title: 'new' })
    expect(await user.run(() => [state.value, find('#a').value])).toEqual(['', 'ab'])
    await press('Enter')
    await eventually(() => state.value).toBe('ab')
  })

  test('with .lazy is checked and sent as it shows, when a shortcut submits its form', async () => {
    const control = 'v-model.lazy="value" @keydown.down="$event.target.form.requestSubmit()"'
    await mount(form(field('a', `:validate="(text) => text !== 'ab' && 'Wrong'"`, control)), () => ({
      value: ref(''),
    }))
    await click('#a')
    await press('a', 'b', 'ArrowDown')
    await expectLog({ a: 'ab' })
  })

  test('reports composed text once and whole, and is not written to before that', async () => {
    await mount(`<Input id="a" :value @value-change="log.push($event), (value = $event)" />`, () => ({
      value: ref(''),
    }))
    await click('#a')
    await user.compose('k', 'か')
    await user.set({ value: 'other' })
    await expectValue('#a', 'か')
    await user.insert('蚊')
    await expectLog('蚊')
    await expectValue('#a', '蚊')
  })
})
