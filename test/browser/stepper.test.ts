import { describe, expect, test } from 'vitest'
import { checkbox } from '../helpers/controls.js'
import { stepper } from '../helpers/others.js'
import * as user from './harness/user.js'

const {
  eventually,
  expectAttribute,
  expectFocus,
  expectLog,
  expectMoves,
  expectStill,
  focusOn,
  mount,
  press,
  run,
  type,
} = user
const ENGINE = { tags: ['engine'] }

const field = (name, root = '', control = 'required') =>
  `<FieldRoot name="${name}" ${root}><FieldControl id="${name}" ${control} /><FieldError class="error" /></FieldRoot>`

const PANELS = { a: field('name') + field('nick', '', ''), b: field('city'), c: field('note', '', '') }

const inForm = (markup, form = '') =>
  `<Form id="form" @form-submit="log.push($event)" ${form}>${markup}<button type="reset">Reset</button></Form>`

const shownPanels = () =>
  all('[role=group]')
    .filter((panel) => panel.checkVisibility())
    .map(({ id }) => id)
const expectStep = (id) => eventually(shownPanels).toEqual([id])

/** A panel that leaves is hidden in the next frame, which moves the buttons below it. So this aims after that. */
async function click(target) {
  await eventually(shownPanels).toSatisfy((ids) => ids.length <= 1)
  await user.click(target)
}

const fill = async (id, text) => (await focusOn(id), type(text))

test('Next checks one step, answers are kept, and the last step sends them all', ENGINE, async () => {
  await mount(inForm(stepper('', PANELS)))
  await click('#next')
  await expectFocus('#name')
  await eventually(() => all('.error').length).toBe(1)
  await type('Ada')
  await click('#next')
  await expectFocus('#b')
  await expectAttribute('#b', 'aria-labelledby').toBe('to-b')
  await fill('#city', 'Oslo')
  await click('#back')
  await expectFocus('#a')
  await focusOn('#next')
  await expectMoves(['Enter', '#b'])
  await focusOn('#next')
  await expectMoves(['Enter', '#c'])
  await expectLog()
  await focusOn('#next')
  await press('Enter')
  await expectLog({ name: 'Ada', nick: '', city: 'Oslo', note: '' })
  await click('Reset')
  await expectStep('a')
  await eventually(() => all('[data-completed]').length).toBe(0)
})

test('a double click on Next does not submit', async () => {
  await mount(inForm(stepper('', { a: 'A', b: 'B' })))
  const { x, y } = await user.box('#next')
  await user.chromium().page.mouse.dblclick(x + 5, y + 5)
  await expectStep('b')
  await expectLog()
})

test.for(['', '<button>Send</button>'])(
  'Enter in an early step acts as Next, and sends nothing (%s)',
  ENGINE,
  async (button) => {
    await mount(inForm(stepper('', { a: PANELS.a, b: checkbox('name="agree"'), c: PANELS.c }) + button))
    await focusOn('#nick')
    await expectMoves(['Enter', '#name'])
    await type('Ada')
    await expectMoves(['Enter', '#b'], ['Tab', 'checkbox'], ['Enter', '#c'], ['Tab', '#note'])
    await expectLog()
    await press('Enter')
    await expectLog({ name: 'Ada', nick: '', note: '' })
  },
)

test('Enter in a text area, and a button that saves a draft, do not move on', async () => {
  await mount(
    inForm(
      stepper('', { a: '<textarea id="text" />', b: field('city') }) + '<button formnovalidate>Save</button>',
    ),
  )
  await focusOn('#text')
  await user.atOnce(() => press('Enter').then(() => click('Save')))
  await expectLog({ city: '' })
  await expectStep('a')
})

describe.each([
  ['at once', 'v-model="step"'],
  ['late', ':value="step" @update:value="answer"'],
])('with a model that updates %s', (_, root) => {
  const setup = () => {
    const step = ref('c')
    return { step, errors: ref(), answer: (asked) => setTimeout(() => (step.value = asked), 50) }
  }

  test('a submission goes to the first invalid step and field', async () => {
    await mount(inForm(stepper(root, { ...PANELS, c: field('note') })), setup)
    await click('#next')
    await expectFocus('#name')
    await expectStep('a')
    await expectLog()
  })

  test("a server's error leads back to its step", async () => {
    const panels = { a: 'A', b: field('city', '', ''), c: 'C' }
    await mount(
      `<Form :errors @form-submit="errors = { city: 'Unknown' }">${stepper(root, panels)}</Form>`,
      setup,
    )
    await click('#next')
    await expectFocus('#city')
    await user.expectShown('Unknown')
  })

  test('in a plain form, a submission goes to the first invalid step and field', ENGINE, async () => {
    await mount(`<form>${stepper(root, { a: 'A', b: '<input id="city" required />', c: 'C' })}</form>`, setup)
    await run(() => document.forms[0].checkValidity())
    await expectStill(() => expectStep('c'), 100)
    await click('#next')
    await expectFocus('#city')
  })
})

test("in a plain form, Next goes by the browser's constraints", async () => {
  await mount(`<form>${stepper('', { a: '<input id="name" required />', b: '<input required />' })}</form>`)
  await click('#next')
  await expectFocus('#name')
  await type('Ada')
  await expectMoves(['Enter', '#b'])
})

describe('while a check is awaited', () => {
  const setup = () => ({ ask: () => new Promise((resolve) => (log.push('ask'), (window.answer = resolve))) })
  const CHECKS = [
    ['`validate`', stepper('', { ...PANELS, a: field('name', ':validate="ask"', ''), b: 'B' }), 'Taken'],
    ['`beforeChange`', stepper(':before-change="ask"', { a: field('name', '', ''), b: 'B', c: 'C' }), false],
  ]

  test.for(CHECKS)('of %s, Next pressed twice moves one step', async ([, markup]) => {
    await mount(inForm(markup), setup)
    await focusOn('#next')
    await press('Enter', 'Enter')
    await expectAttribute('#next', 'data-pending').toBe('')
    await run(() => answer())
    await user.expectToSettle(() => expectStep('b'))
    await expectLog('ask')
  })

  test.for(CHECKS)('of %s, a refusal keeps the step', async ([, markup, refusal]) => {
    await mount(inForm(markup), setup)
    await click('#next')
    await run((refusal) => answer(refusal), refusal)
    await expectAttribute('#next', 'data-pending').toBe(null)
    await expectStill(() => expectStep('a'))
  })

  test('an edit keeps the step', async () => {
    await mount(inForm(CHECKS[0][1]), setup)
    await click('#next')
    await fill('#name', 'a')
    await run(() => answer())
    await expectAttribute('#next', 'data-pending').toBe(null)
    await expectStill(() => expectStep('a'))
  })

  test('Previous wins', async () => {
    await mount(
      inForm(stepper('default-value="b"', { a: 'A', b: field('city', ':validate="ask"', ''), c: 'C' })),
      setup,
    )
    await click('#next')
    await click('#back')
    await run(() => answer())
    await user.expectToSettle(() => expectStep('a'))
  })
})

test('a linear stepper lets no trigger skip a step, or pass one that has become invalid', async () => {
  await mount(inForm(stepper('linear', PANELS)))
  await fill('#name', 'A')
  await click('#to-c')
  await expectStill(() => expectStep('a'))
  await click('#to-b')
  await fill('#city', 'O')
  await expectMoves(['Enter', '#c'])
  await click('#to-b')
  await focusOn('#city')
  await press('End', 'Backspace')
  await click('#to-a')
  await click('#to-c')
  await expectFocus('#city')
})

test('the list has one tab stop, at the active step, and arrows move without choosing', ENGINE, async () => {
  await mount(stepper('default-value="b"'))
  await expectMoves(['Tab', '#to-b'], ['ArrowRight', '#to-c'], ['ArrowRight', '#to-c'], ['Home', '#to-a'])
  await expectStep('b')
  await expectMoves(['Enter', '#to-a'], ['Tab', '#back'])
  await expectAttribute('#to-a', 'aria-current').toBe('step')
})

test('a panel plays its exit while it is inert', async () => {
  await user.css('[role=group] { transition: opacity 100s } [data-ending-style] { opacity: 0 }')
  await mount(stepper())
  await click('#next')
  await expectFocus('#b')
  expect(await run(() => [find('#a').inert, find('#a').checkVisibility()])).toEqual([true, true])
  await user.finishAnimations()
  await expectStep('b')
})

test('it works in a dialog, with its form inside its root', async () => {
  await mount(`<DialogRoot default-open><DialogPopup class="dialog" aria-label="Join"><StepperRoot><Form @form-submit="log.push($event)">
    <StepperPanel id="a" value="a">${field('name')}</StepperPanel><StepperPanel id="b" value="b">B</StepperPanel>
    </Form><StepperNext id="next">Next</StepperNext></StepperRoot></DialogPopup></DialogRoot>`)
  await expectFocus('#name')
  await type('A')
  await expectMoves(['Enter', '#b'], ['Tab', '#next'])
  await press('Enter')
  await expectLog({ name: 'A' })
})
