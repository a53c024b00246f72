// @module-tag shared
import { describe, expect, test } from 'vitest'
import {
  checkbox,
  CONTROLS,
  FILE_UPLOAD,
  literal,
  numberField,
  radios,
  select,
  shown,
} from '../helpers/controls.js'
import { calendar } from '../helpers/dates.js'
import * as user from './harness/user.js'

const { click, eventually, expectFocus, expectLog, expectStill, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const form = (content, attributes = '') =>
  `<form id="form" @submit.prevent="log.push('submit')" ${attributes}>
    <button id="before" type="button">Before</button>${content}
    <button id="send">Send</button><button type="reset">Reset</button>
  </form>`

const expectSent = (values) => eventually(() => new FormData(find('#form')).getAll('it')).toEqual(values)
const refusing = (wrong) =>
  `(value) => JSON.stringify(value) === JSON.stringify(${literal(wrong)}) && 'Wrong'`
const enter = async () => (await focusOn('#before'), press('Tab'))

describe.each([...CONTROLS, FILE_UPLOAD])('$name', (control) => {
  const { name, markup, model, first, keys, next, moreKeys, last, commits, canBeRequired } = control
  const [before, after, atLast] = control.sends
  const uncontrolled = (root = '') => markup(`name="it" :default-${model}="${literal(first)}" ${root}`)
  const change = async () => (await enter(), press(...keys))

  test('is sent, tells its form of a change with the data up to date, and is reset', ENGINE, async () => {
    const hear = (type) =>
      `@${type}="log.push(['${type}', $event.target.name, ...dataOf($event.target.form)])"`
    await mount(form(uncontrolled(), `${hear('input')} ${hear('change')}`), () => ({
      dataOf: (form) => new FormData(form).getAll('it'),
    }))
    await expectSent(before)
    const atFirst = await run(shown)
    await change()
    await expectSent(after)
    expect(await run(shown)).not.toBe(atFirst)
    await click('Reset')
    await expectSent(before)
    await eventually(shown).toBe(atFirst)
    await expectLog(['input', 'it', ...after], ['change', 'it', ...after])

    await change()
    await expectSent(after)
    expect(await run(() => (find('#form').reset(), new FormData(find('#form')).getAll('it')))).toEqual(before)
    await eventually(shown).toBe(atFirst)
  })

  test('stays as it is when a reset is prevented', async () => {
    await mount(form(uncontrolled(), '@reset.prevent'))
    await change()
    await expectSent(after)
    await click('Reset')
    await expectStill(() => expectSent(after))
  })

  // A tree's plain `v-model` is its selection.
  const bindings = [...(name === 'Tree of checks' ? [] : ['v-model']), `v-model:${model}`]

  test.each(bindings)('follows %s from undefined, and back', async (binding) => {
    await mount(form(markup(`name="it" ${binding}="value"`)), () => ({ value: ref() }))
    const empty = await run(shown)
    await user.set({ value: first })
    await expectSent(before)
    await change()
    await eventually(() => state.value).toEqual(next)
    await expectSent(after)
    await run(() => (state.value = undefined))
    await eventually(shown).toBe(empty)
  })

  test.each([
    ['refuses', `:${model}="${literal(first)}"`],
    ['cancels', `:default-${model}="${literal(first)}" @${model}-change="(_, details) => details.cancel()"`],
  ])("shows and sends its owner's value when that %s", async (_, root) => {
    await mount(form(markup(`name="it" ${root}`)))
    const atFirst = await run(shown)
    await change()
    await expectStill(async () => (await expectSent(before), eventually(shown).toBe(atFirst)))
  })

  /**
   * Mounts a controlled control, whose owner handles each change with `answer(value)`. The page records what the
   * control and its form report.
   */
  const mountOwned = (answer) =>
    mount(
      form(
        markup(
          `name="it" :${model}="value" @update:${model}="answer" ${commits ? '@value-committed="committed = $event"' : ''}`,
        ),
        `@input="heard = dataOf($event.target.form)"`,
      ),
      `({ first, next }) => {
        const value = ref(first)
        const dataOf = (form) => new FormData(form).getAll('it')
        return { value, committed: ref(), heard: ref(), dataOf, answer: ${answer} }
      }`,
      { first, next },
    )

  test.for([
    ['one by one', '(asked) => setTimeout(() => (value.value = asked), 200)'],
    [
      'for the last alone',
      '(asked) => (clearTimeout(window.timer), (timer = setTimeout(() => (value.value = asked), 200)))',
    ],
  ])('loses no change to an owner that answers late, %s', async ([, answer]) => {
    await mountOwned(answer)
    await enter()
    await user.atOnce(() => press(...keys, ...moreKeys))
    await user.expectToSettle(async () => {
      await eventually(() => state.value).toEqual(last)
      await expectSent(atLast)
    })
    await user.clock.advance(3000)
    const late = await run(shown)
    expect(await run(() => state.value)).toEqual(last)
    if (commits) expect(await run(() => state.committed)).toEqual(last)
    if (!['Input', 'Autocomplete', 'RadioGroup'].includes(name))
      expect(await run(() => state.heard)).toEqual(atLast)

    await run(() => app.unmount())
    await mount(form(markup(`name="it" :${model}="${literal(last)}"`)))
    expect(late).toBe(await run(shown))
  })

  test("shows and sends its owner's value when that answers late, and then refuses", async () => {
    await mountOwned(`(asked) => setTimeout(() => window.refuses || (value.value = asked), 50)`)
    const atFirst = await run(shown)
    await change()
    await eventually(() => state.value).toEqual(next)
    await user.set({ value: first })
    await run(() => (window.refuses = true))
    await change()
    await user.clock.advance(3000)
    await user.expectToSettle(async () => (await expectSent(before), eventually(shown).toBe(atFirst)))
  })

  test.skipIf(model === 'checked').for([
    ['at once', '() => (value.value = window.rewritten)'],
    ['late', '() => setTimeout(() => (value.value = window.rewritten), 50)'],
  ])("shows and sends its owner's value when that rewrites a change %s", async ([, answer]) => {
    await mountOwned(answer)
    // If the control has no third value, as a checkbox has not, the owner writes `null`.
    const isThird = ![first, next].some((value) => literal(value) === literal(last))
    await run((value) => (window.rewritten = value), isThird ? last : null)
    await change()
    await user.expectToSettle(() => expectSent(isThird ? atLast : name === 'RadioGroup' ? [] : ['']))
  })

  test('keeps what the app writes straight after a reset', async () => {
    await mount(form(markup(`name="it" v-model:${model}="value"`)), ({ first }) => ({ value: ref(first) }), {
      first,
    })
    await change()
    await expectSent(after)
    const changed = await run(shown)
    await run((next) => (find('#form').reset(), (state.value = next)), next)
    await user.expectToSettle(async () => {
      await eventually(() => state.value).toEqual(next)
      await expectSent(after)
      await eventually(shown).toBe(changed)
    })
  })

  test('works in a dialog, in a form whose controls hide its members, and Tab goes on past its error', async () => {
    const hiders = [
      'children',
      'elements',
      'requestSubmit',
      'parentElement',
      'isConnected',
      'getRootNode',
      'localName',
    ]
    await mount(`<DialogRoot default-open><DialogPopup class="dialog" aria-label="Edit">
      <Form id="form" validation-mode="onBlur" @form-submit="log.push($event.it)">
        <button id="before" type="button">Before</button>
        <FieldRoot name="it" :validate="${refusing(next)}">
          ${markup(`:default-${model}="${literal(first)}"`)}<FieldError />
        </FieldRoot>
        <button id="send">Send</button><button type="reset">Reset</button>
        ${hiders.map((name) => `<input type="hidden" name="${name}" />`).join('')}
      </Form></DialogPopup></DialogRoot>`)
    await expectFocus('#before')
    const hasTwoStops = ['CheckboxGroup', 'Range slider', 'Date range', 'DatePicker'].includes(name)
    await press('Tab', ...keys, ...(hasTwoStops ? ['Tab'] : []), 'Tab')
    await user.expectShown('Wrong')
    await user.expectToSettle(() => expectFocus('#send'))
    await click('Reset')
    await user.expectGone('Wrong')
    await click('Send')
    await expectLog(first)
  })

  test('is inert in a plain disabled fieldset, and works once that is enabled', ENGINE, async () => {
    await mount(form(`<fieldset :disabled="off"><fieldset>${uncontrolled()}</fieldset></fieldset>`), () => ({
      off: ref(true),
    }))
    const isDisabled = () =>
      all('#form .it, [type=range]').map((each) => each.matches(':disabled,[aria-disabled=true]'))
    await eventually(isDisabled).not.toContain(false)
    await expectSent([])
    await enter()
    await expectFocus('#send')
    await run(() => all('#form .it').forEach((each) => each.click()))
    await user.set({ off: false })
    await expectSent(before)
    await eventually(isDisabled).not.toContain(true)
    await change()
    await expectSent(after)
  })

  test('is sent and reset by the form that it names', async () => {
    await mount(`${form('')}<button id="last">Last</button>${uncontrolled('form="form"')}`)
    await focusOn('#last')
    await press('Tab', ...keys)
    await expectSent(after)
    await click('Reset')
    await expectSent(before)
  })

  const inField = (field, root = '') =>
    `<Form id="form" @form-submit="log.push($event)"><button id="before" type="button">Before</button>
      <FieldRoot id="field" name="it" ${field}><FieldLabel id="label">Label</FieldLabel>
        ${markup(`:default-${model}="${literal(first)}" ${root}`)}
        <FieldDescription>Help</FieldDescription><FieldError id="error" />
      </FieldRoot><button id="send">Send</button><button type="reset">Reset</button></Form>`
  const flags = () => Object.keys(find('#field').dataset).sort()
  const describedBy = () =>
    // A calendar or a list is described as a whole, and not at each of its items.
    (/gridcell|option|treeitem/.test(focused().role)
      ? focused().closest('[role=group],[role=listbox],[role=tree]')
      : focused()
    )
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent)

  test('is checked by its field, focused for its error, and cleared of that by a change', async () => {
    await mount(inField(`:validate="${refusing(first)}"`))
    await click('Send')
    await user.expectShown('Wrong')
    await eventually(describedBy).toEqual(['Help', 'Wrong'])
    await press(...keys)
    await user.expectGone('#error')
    await eventually(flags).toEqual(expect.arrayContaining(['dirty', 'focused', 'valid']))
    await click('Send')
    await expectLog({ it: next })
    await expectSent(after)
    await eventually(flags).toContain('touched')
    await click('Reset')
    await user.expectToSettle(() => eventually(flags).toEqual(first ? ['filled'] : []))
  })

  test('leaves its field unfocused, when it is disabled with focus in it', ENGINE, async () => {
    await mount(inField('', ':disabled="isOff"'), () => ({ isOff: ref(false) }))
    await enter()
    await eventually(flags).toContain('focused')
    await user.set({ isOff: true })
    await click('#before')
    await eventually(flags).not.toContain('focused')
  })

  test('shows no error for what the app writes, until the form is submitted', async () => {
    const field = `:validate="${refusing(first)}"`
    await mount(inField(field, `v-model:${model}="value"`), ({ next }) => ({ value: ref(next) }), { next })
    await click('Send')
    await expectLog({ it: next })
    await user.set({ value: first })
    await expectSent(before)
    await expectStill(() => user.expectGone('#error'))
    await click('Send')
    await user.expectShown('Wrong')
  })

  test('is checked and sent by the Form that it names, with its field outside that', async () => {
    await mount(
      `<button id="before">Before</button>
      <FieldRoot name="it" :validate="${refusing(first)}">
        ${markup(`form="form" :default-${model}="${literal(first)}"`)}<FieldError />
      </FieldRoot>
      <Form id="form" :errors @form-submit="log.push($event), (errors = { it: 'Taken' })"><button>Send</button></Form>`,
      () => ({ errors: ref() }),
    )
    await click('Send')
    await user.expectShown('Wrong')
    await press(...keys)
    await user.expectGone('Wrong')
    await click('Send')
    await expectLog({ it: next })
    await user.expectShown('Taken')
  })

  // Enter on a file upload's trigger opens the chooser.
  test.skipIf(name === 'FileUpload')(
    'counts as one field at most, for Enter in a form with no button',
    ENGINE,
    async () => {
      const isTyped = /^(Input|NumberField|OTPField|Combobox|Autocomplete|Date|Time|Tags)/.test(name)
      await mount(
        `<form id="form" @submit.prevent="log.push('submit')">
        <input v-if="more" id="more-text" />${uncontrolled()}</form>`,
        ({ isTyped }) => ({ more: ref(!isTyped) }),
        { isTyped },
      )
      await press('Tab', 'Enter')
      await expectLog('submit')
      if (!isTyped) return
      await user.set({ more: true })
      await press('Enter')
      await expectLog('submit')
    },
  )

  test("is named by its field's label, which takes focus to it", async () => {
    await mount(inField(''))
    await click('Label')
    // A slot of a code adds its position to the name, and an input of a range its end.
    await eventually(() => focused().closest('[aria-labelledby]')?.getAttribute('aria-labelledby')).toBe(
      ['OTPField', 'Date range'].includes(name) ? `label ${await run(() => focused().id)}` : 'label',
    )
  })

  test('is left out with its field, when that is disabled', async () => {
    await mount(inField(`disabled :validate="() => 'Wrong'"`))
    await enter()
    await expectFocus('#send')
    await press('Enter')
    await expectLog({})
  })

  test.skipIf(!canBeRequired).for(['', 'name="it"'])(
    'when required (%s), holds a plain form back and takes focus',
    ENGINE,
    async (root) => {
      await mount(form(markup(`required ${root}`)))
      await click('Send')
      await eventually(() => focused().matches('.it')).toBe(true)
      await expectLog()
      const texts = {
        Input: 'a',
        NumberField: '1',
        OTPField: '1234',
        Select: 'a',
        Autocomplete: 'a',
        TagsInput: 'a,',
        Rating: '3',
        FileUpload: 'a',
      }
      const dateKeys = /^(Date|Time)/.test(name) && [...keys, ...moreKeys]
      await press(...(name === 'Combobox' ? keys : dateKeys || (texts[name] ?? ' ')))
      await run(() => find('#form').requestSubmit())
      await expectLog('submit')
    },
  )
})

test.for([checkbox(), radios(), checkbox('as="button"')])(
  'Enter submits the form from %s',
  ENGINE,
  async (markup) => {
    await mount(form(markup, `@change="log.push('change')"`))
    await enter()
    await press('Enter')
    await expectLog('submit')
  },
)

test('Enter on a checkbox presses the default button, also if that is an image', ENGINE, async () => {
  await mount(`<form @submit.prevent="log.push($event.submitter.id)">
    ${checkbox()}<input id="image" type="image" alt="Go" /><button id="other">Other</button></form>`)
  await press('Tab', 'Enter')
  await expectLog('image')
})

test('what a `reset` listener writes outlasts the reset', async () => {
  await mount(form('<Input class="it" name="it" v-model="text" />', `@reset="text = 'new'"`), () => ({
    text: ref('a'),
  }))
  await enter()
  await press('b')
  await click('Reset')
  await user.expectToSettle(() => expectSent(['new']))
})

test('a form that is submitted from `change` sends the new value', async () => {
  const root = `name="it" v-model="on" @change="$event.target.form.requestSubmit()"`
  await mount(`<form id="form" @submit.prevent="note">${checkbox(root)}</form>`, () => ({
    on: ref(false),
    note: ({ target }) => log.push(new FormData(target).get('it')),
  }))
  await run(() => all('.it')[0].click())
  await expectLog('on')
})

test(
  'forty hidden inputs in a scrolling box make the page no longer, even while invalid',
  ENGINE,
  async () => {
    await user.css('input { display: block; height: 30px }')
    await mount(
      form(`<div style="height: 100px; overflow: auto">
      <p v-for="n in 40">${checkbox(':name="`c${n}`" required')}<SwitchRoot class="box" :name="'s' + n" /></p></div>`),
    )
    const overflow = () => document.documentElement.scrollHeight - document.documentElement.clientHeight
    expect(await run(overflow)).toBe(0)
    expect(await run(() => all('input').filter((input) => input.getClientRects().length))).toEqual([])
    await run(() => find('#form').checkValidity())
    expect(await run(overflow)).toBe(0)
  },
)

test('what is in the first legend of a disabled fieldset still works', async () => {
  await mount(form(`<fieldset disabled><legend>${checkbox('name="it"')}</legend></fieldset>`))
  await enter()
  await press(' ')
  await expectSent(['on'])
})

test('a control in a shadow root is reset by its form', async () => {
  await mount(form(numberField('name="it" :default-value="1"')), undefined, { host: 'open shadow root' })
  await click('#more')
  await expectSent(['2'])
  await click('Reset')
  await expectSent(['1'])
})

test.for([
  ['a select', select(`name="it" multiple v-model="value" :default-value="['Apple', 'Banana']"`), ['Cherry']],
  [
    'a calendar',
    calendar(`name="it" selection-mode="multiple" v-model="value" :default-value="['2026-03-01']"`),
    [],
  ],
])('%s of several values is sent with its defaults straight after `reset()`', async ([, markup, value]) => {
  await mount(form(markup), ({ value }) => ({ value: ref(value) }), { value })
  const sent = await run(() => (find('#form').reset(), new FormData(find('#form')).getAll('it')))
  expect(sent).toEqual(value.length ? ['Apple', 'Banana'] : ['2026-03-01'])
  await user.expectToSettle(() => expectSent(sent))
})
