// @module-tag shared
// What Plinth gives screen readers to say. `test/spoken/` checks what Orca makes of it.
import { beforeEach, describe, expect, test } from 'vitest'
import { expectAnnounced, expectAnnouncerIn, recordAnnouncements } from './harness/announcements.js'
import { dialog, toaster } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, clock, eventually, expectFocus, expectStill, focusOn, mount, press, run } = user

const numberField = (root = '') =>
  `<NumberFieldRoot :default-value="2" :max="4" ${root}><NumberFieldInput id="number" /><NumberFieldIncrement>More</NumberFieldIncrement></NumberFieldRoot>`

beforeEach(recordAnnouncements)

describe('the announcer', { tags: 'engine' }, () => {
  test.each([
    ['a modal dialog', dialog('d', numberField()), 'body'],
    ['a dialog with aria-modal', dialog('d', numberField(), { root: 'modal="trap-focus"' }), '#d'],
    [
      'a native modal dialog',
      `<button onclick="d.showModal()">Open d</button><dialog id="d">${numberField()}</dialog>`,
      '#d',
    ],
  ])('can be heard in %s', async (_, markup, host) => {
    await mount(markup)
    await click('Open d')
    await click('More')
    await expectAnnounced('3')
    await expectAnnouncerIn(host)
  })

  test('leaves nothing in the page after a while, or after the app has gone', async () => {
    const expectRegions = (count) => eventually(() => all('[aria-live]').length).toBe(count)
    await mount(numberField())
    await click('More')
    await expectAnnounced('3')
    await clock.advance(5000)
    await expectRegions(0)
    await click('More')
    await expectRegions(1)
    expect(await run(() => (app.unmount(), all('[aria-live]').length))).toBe(0)
  })
})

describe('a NumberField', () => {
  test('announces only the last of quick steps, and nothing at a limit or for typing', async () => {
    await mount(numberField())
    await focusOn('#number')
    await user.atOnce(() => press('ArrowUp', 'ArrowUp'))
    await expectAnnounced('4')
    await press('ArrowUp', 'Backspace', '1')
    await expectStill(() => expectAnnounced('4'), 200)
  })

  test('announces nothing if the app refuses the step', async () => {
    await mount(numberField(':value="2"'))
    await click('More')
    await expectStill(() => expectAnnounced(), 200)
  })
})

describe('a Combobox', () => {
  const chips = (root = '') => `
    <ComboboxRoot multiple :default-value="['Fig', 'Plum']" ${root}>
      <ComboboxChips><ComboboxValue v-slot="{ value }">
        <ComboboxChip v-for="each in value" :key="each" :id="each">{{ each }}<ComboboxChipRemove>Remove {{ each }}</ComboboxChipRemove></ComboboxChip>
      </ComboboxValue><ComboboxInput id="input" /></ComboboxChips>
    </ComboboxRoot>`
  const withEmpty = (empty = '') => `
    <ComboboxRoot :items="['Fig']"><ComboboxInput id="input" />
      <ComboboxPositioner><ComboboxPopup><ComboboxEmpty id="empty" ${empty}>None</ComboboxEmpty><ComboboxList /></ComboboxPopup></ComboboxPositioner>
    </ComboboxRoot>`

  test('names a chip without its button, and announces its removal by key or by click', async () => {
    await mount(chips())
    await user.expectAttribute('#Fig', 'aria-label').toBe('Fig')
    await focusOn('#input')
    await press('Backspace')
    await expectAnnounced('Plum removed')
    await click('Remove Fig')
    await expectAnnounced('Plum removed', 'Fig removed')
  })

  test("announces the provider's message", async () => {
    await mount(
      `<ConfigProvider :messages="{ removed: (label) => label + ' weg' }">${chips()}</ConfigProvider>`,
    )
    await click('Remove Fig')
    await expectAnnounced('Fig weg')
  })

  test('announces the text from getRemovalText, as text', async () => {
    await mount(chips(`:get-removal-text="(label) => '<b>' + label + '</b> entfernt'"`))
    await click('Remove Fig')
    await expectAnnounced('<b>Fig</b> entfernt')
  })

  test.each([
    ['cancels', '@value-change="(value, details) => details.cancel()"'],
    ['ignores', `:value="['Fig', 'Plum']"`],
  ])('announces no removal that the app %s', async (_, root) => {
    await mount(chips(root))
    await click('Remove Fig')
    await expectStill(() => expectAnnounced(), 200)
  })

  test('announces Empty once while it stays empty, and not from its own live region too', async () => {
    await mount(withEmpty())
    await focusOn('#input')
    await press('z')
    await expectAnnounced('None')
    await press('z')
    await expectStill(() => expectAnnounced('None'), 200)
    await user.expectAttribute('#empty', 'aria-live').toBe('off')
  })

  test("leaves an Empty that has the user's aria-live to announce itself", async () => {
    await mount(withEmpty('aria-live="assertive"'))
    await focusOn('#input')
    await press('z')
    await user.expectShown('None')
    await expectStill(() => expectAnnounced(), 200)
    await user.expectAttribute('#empty', 'aria-live').toBe('assertive')
  })
})

describe('a Toast', () => {
  const show = (markup) => mount(markup, () => ({ toasts: Plinth.createToastManager() }))
  const add = () => run(() => void state.toasts.add({ id: 'a', title: 'Saving', description: 'Two files' }))

  test('is announced without its close button, and again when it changes', async () => {
    await show(toaster())
    await add()
    await expectAnnounced('Saving. Two files')
    await run(() => state.toasts.update('a', { title: 'Saved!' }))
    await expectAnnounced('Saving. Two files', 'Saved! Two files')
  })

  test("is left to a viewport that has the user's aria-live", async () => {
    await show(toaster().replace('id="viewport"', 'id="viewport" aria-live="polite"'))
    await add()
    await user.expectShown('Saving')
    await expectStill(() => expectAnnounced(), 200)
    await user.expectAttribute('#viewport', 'aria-live').toBe('polite')
  })
})

test('a Field announces an error that already shows, at each submission', async () => {
  await mount(`<Form><FieldRoot name="a"><Input id="input" required />
    <FieldError match="valueMissing">Needed</FieldError></FieldRoot><button>Send</button></Form>`)
  await click('Send')
  await expectFocus('#input')
  await expectStill(() => expectAnnounced(), 200)
  await press('Enter')
  await expectAnnounced('Needed')
  await press('Enter')
  await expectAnnounced('Needed', 'Needed')
})
