import { describe, inject, test } from 'vitest'
import { inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

const HINT = 'The invitation goes here'
const EMPTY = 'Please fill out this field'
const NO_ADDRESS = [
  inChromium("Please include an '@' in the email address. 'a' is missing an '@'"),
  inFirefox('Please enter an email address'),
]

test('input: an untouched required field is not invalid', async () => {
  await show({ example: 'input' })
  await press('Tab').toHear('Name', 'entry', 'required')
})

describe('form', () => {
  test('Enter says the error each time, and a new error comes without the hint', async () => {
    await show({ example: 'form' })
    // Firefox calls any form with an empty required input invalid.
    const form = [inChromium('form'), inFirefox('invalid entry')]
    await press('Tab').toHear(form, 'New member', 'panel', 'Email', 'entry', 'required', HINT)
    await press('Enter').toHear(EMPTY)
    await press('Enter').toHear(EMPTY)
    await press('Enter').toHear(EMPTY)
    await press('a').toHear(NO_ADDRESS)
    await pressAll('Tab')
    // Firefox reports a description that has changed when Orca next asks for it.
    const again = inFirefox(maybe(`${HINT} Please enter an email address`))
    await press('Shift+Tab').toHear(
      'New member panel',
      'Email entry',
      'a selected',
      'required',
      'invalid entry',
      HINT,
      NO_ADDRESS,
      again,
    )
  })

  test('a submission that has waited for a check says its error once', async () => {
    const template = `<Form @form-submit="() => {}">
      <FieldRoot :validate="() => ({ then: (answer) => later(() => answer('It is taken')) })">
      <FieldLabel>Name</FieldLabel><Input required default-value="a" /><FieldError /></FieldRoot><button>Send</button></Form>`
    await show({ template })
    await pressAll('Tab')
    await press('Enter').toHear('It is taken')
    await show({ template })
    await pressAll('Tab', 'Tab')
    await press('Enter').toHear(
      'Name entry a',
      inChromium('selected'),
      'required',
      'invalid entry',
      'It is taken',
    )
  })

  // In Chromium, Orca sometimes reads the whole field again here.
  test.runIf(inject('engine') === 'firefox')(
    'an error that appears while typing is said in a field without a hint',
    async () => {
      await show({
        template: `<FieldRoot validation-mode="onChange" :validate="(text) => text.length > 1 && 'It is taken'">
        <FieldLabel>Name</FieldLabel><Input required /><FieldError /></FieldRoot>`,
      })
      await pressAll('Tab', 'a')
      await press('a').toHear('It is taken')
    },
  )

  test('the submit button leads to the invalid field', async () => {
    await show({ example: 'form' })
    await pressAll('Tab', 'Tab')
    await press('Enter').toHear('New member panel', 'Email entry', 'required', 'invalid entry', HINT, EMPTY)
  })
})

test('OTP field: each box has a position, and only the first has the hint', async () => {
  const box = (position) => `Verification code character ${position} of 6 entry required`
  await show({ demo: 'otp-field/Verify' })
  await press('Tab').toHear(
    maybe('form', 'invalid entry'),
    'Verification code panel',
    box(1),
    'We sent you 123-456',
  )
  await press('1').toHear(box(2), inFirefox(maybe(box(2))))
  await show({ example: 'otp-field' })
  await press('Tab').toHear('Verification code panel', box(1))
})

test("a control is spoken with the provider's messages, and visually hidden text is read", async () => {
  await show({
    template: `<ConfigProvider :messages="{ codeCharacter: (at, of) => 'Zeichen ' + at + ' von ' + of }">
      <button><VisuallyHidden>Schließen</VisuallyHidden></button>
      <OTPFieldRoot :length="2"><OTPFieldInput v-for="n in 2" /></OTPFieldRoot></ConfigProvider>`,
  })
  await press('Tab').toHear('Schließen', 'push button')
  await press('Tab').toHear('Zeichen 1 von 2', 'entry')
})
