import { describe, expect, test } from 'vitest'
import { NO_SCROLL, violationsInBothSchemes, visit } from './visit.js'

const expectStatus = (demo, text) => expect.poll(() => demo.getByRole('status').innerText()).toMatch(text)
const send = (demo) => demo.getByRole('button', { name: /^(Sign up|Book|Send|Post|Order)/ }).click()

describe('a message of success goes when the form no longer shows what was sent', () => {
  const fill = (label, text) => (demo) => demo.getByLabel(label, { exact: true }).fill(text)
  const click = (role, name) => (demo) => demo.getByRole(role, { name }).click()
  const pick = (name) => async (demo) => {
    await demo.getByRole('combobox').click()
    await demo.page().getByRole('option', { name, exact: true }).click(NO_SCROLL)
  }
  const choose = (label) => (demo) => demo.getByText(label).click()
  const reset = click('button', 'Reset')

  // The steps that make the form valid, and then the changes. The form is sent anew before each change.
  test.each([
    [
      '/form',
      'SignUp',
      [
        fill('Username', 'grace'),
        fill('Email', 'g@example.org'),
        fill('Password', 'colonnade'),
        click('checkbox'),
      ],
      [fill('Email', 'g')],
    ],
    ['/forms', 'VeeValidate', [fill('Name', 'Ada')], [click('button', 'Increase'), click('switch'), reset]],
    [
      '/forms',
      'Zod',
      [fill('Send to', 'a@example.org'), fill('Reference', 'INV-0042'), fill('Amount', '5')],
      [fill('Amount', '1.2.3')],
    ],
    ['/field', 'Composable', [fill('Status', 'Carving')], [fill('Status', '')]],
    ['/select', 'Form', [pick('Small')], [pick('Large'), reset]],
    ['/radio', 'Delivery', [choose('Standard')], [choose('Express')]],
    ['/checkbox', 'Single', [], [click('checkbox', 'Send me news'), reset]],
    [
      '/switch',
      'SwitchClasses',
      [(demo) => demo.getByLabel('Accept').click()],
      [(demo) => demo.getByLabel('news').click(), reset],
    ],
  ])('%s, %s', async (route, name, steps, changes) => {
    const demo = (await visit(route)).stage(name)
    for (const step of steps) await step(demo)
    for (const change of changes) {
      await send(demo)
      await expectStatus(demo, /\w/)
      await change(demo)
      await expectStatus(demo, /^$/)
    }
  })
})

test.each([
  ['/number-field', 'Steppers', 'Columns', 'Enter a whole number.'],
  ['/number-field', 'Locales', 'Price', 'That is not a price.'],
  ['/number-field', 'Scrub', 'Rotation', 'That is not an angle.'],
  ['/toolbar', 'Editor', 'Size', 'Enter a size from 12 to 36.'],
  ['/forms', 'VeeValidate', 'Guests', 'Enter a whole number.'],
])('on %s, %s says that it refuses text, until that is mended', async (route, name, label, message) => {
  const { page, stage } = await visit(route)
  const input = stage(name).getByRole('textbox', { name: label })
  const error = stage(name).getByText(message)
  for (const text of ['abc', '1.2.3']) {
    await input.fill(text)
    await input.blur()
    await error.waitFor()
    expect([await input.inputValue(), await input.getAttribute('aria-invalid')]).toEqual([text, 'true'])
    if (text === 'abc')
      expect(await violationsInBothSchemes(page, `[data-demo$="/${name}.vue"] .demo-stage`)).toEqual([])

    await input.fill('4')
    await input.blur()
    await error.waitFor({ state: 'detached' })
  }
})

test('the Zod demo sends no invoice for an amount that it refuses', async () => {
  const demo = (await visit('/forms')).stage('Zod')
  await demo.getByLabel('Send to').fill('a@example.org')
  await demo.getByLabel('Reference').fill('INV-0042')
  await demo.getByLabel('Amount').fill('abc')
  await send(demo)
  await demo.getByText('Enter a number.').waitFor()
  await expectStatus(demo, /^$/)
})

test('the Zod demo is sent once a rule over two fields is mended in the one that has no error', async () => {
  const demo = (await visit('/forms')).stage('Zod')
  for (const [label, text] of [
    ['Send to', 'a@example.org'],
    ['Reference', 'INV-0042'],
    ['Amount', '5'],
    ['Deposit paid', '9'],
  ])
    await demo.getByLabel(label).fill(text)
  await send(demo)
  await demo.getByText('It is more than the amount.').waitFor()
  await demo.getByLabel('Amount').fill('10')
  await send(demo)
  await expectStatus(demo, /INV-0042/)
  await demo.getByText('It is more than the amount.').waitFor({ state: 'detached' })
})

test('the vee-validate demo books only one to six whole guests', async () => {
  const demo = (await visit('/forms')).stage('VeeValidate')
  const guests = demo.getByRole('textbox', { name: 'Guests' })
  await demo.getByLabel('Name').fill('Ada')
  for (const [text, message] of [
    ['2.5', 'Enter a whole number.'],
    ['7', 'A table seats one to six.'],
    ['', 'Enter a whole number.'],
  ]) {
    await guests.fill(text)
    await guests.press('Enter')
    await demo.getByText(message).waitFor()
    await expectStatus(demo, /^$/)
  }
  await guests.fill('6')
  await guests.press('Enter')
  await expectStatus(demo, /"guests": 6/)
})

test('the guest list reports a missing row and a full table, and sends the output of its schema', async () => {
  const demo = (await visit('/schemas')).stage('Guests')
  await demo.getByLabel('Guest 1', { exact: true }).fill(' Ada ')
  await demo.getByRole('button', { name: 'Remove guest 2' }).click()
  await demo.getByLabel('Table').fill('full')
  await send(demo)
  await demo.getByText('That table is full.').waitFor()
  await demo.getByText('A table is for two or more.').waitFor()

  await demo.getByRole('button', { name: 'Add a guest' }).click()
  await demo.getByLabel('Guest 2', { exact: true }).fill('Grace')
  await demo.getByLabel('Table').fill('b2')
  await demo.getByLabel('Table').press('Enter')
  await expectStatus(demo, /"code": "B2"/)
  await expectStatus(demo, /"name": "Ada".*"name": "Grace"/s)
})

test('the form in tabs goes to the tab of its error', async () => {
  const demo = (await visit('/form')).stage('Tabs')
  await demo.getByLabel('Name').fill('Ada')
  await send(demo)
  await demo.getByLabel('City').and(demo.page().locator(':focus')).fill('Bonn')
  await send(demo)
  await expectStatus(demo, /"name": "Ada".*"city": "Bonn"/s)
})

test('the vue-i18n demo changes the language of a number and of an error that shows', async () => {
  const demo = (await visit('/language')).stage('VueI18n')
  expect(await demo.getByRole('textbox', { name: 'Gewicht' }).inputValue()).toBe('12.345,5 kg')
  await demo.getByLabel('Name').pressSequentially('Al')
  await demo.getByLabel('Name').press('Enter')
  await demo.getByText('Geben Sie mindestens 3 Zeichen ein.').waitFor()
  await demo.getByLabel('Language').selectOption('pl')
  await demo.getByText('Wpisz co najmniej 3 znaki.').waitFor()
  await demo.getByRole('button', { name: 'Zwiększ' }).click()
  expect(await demo.getByRole('textbox', { name: 'Waga' }).inputValue()).toMatch(/^12\s346,5 kg$/)
})
