import { test } from 'vitest'
import {
  change,
  enterFocusMode,
  inChromium,
  inFirefox,
  maybe,
  press,
  pressAll,
  show,
} from './harness/listener.js'

const HINT = 'Up to three pictures or PDFs, of 2 MB each'
/** Orca says a separator's role when its value changes. */
const ROLE = maybe('vertical splitter')

test('a rating says its name and its value', async () => {
  await show({ demo: 'rating/Basic' })
  await press('Tab').toHear('Your stay', 'horizontal slider', '3.5 out of 5')
  await press('Right').toHear('4 out of 5')
  await press('Backspace').toHear('No rating')
})

test('a read-only rating is read as one value', async () => {
  await show({ demo: 'rating/Average' })
  await press('g').toHear('Average, 4.3 out of 5', 'image')
})

test('a file upload says its name, what was added or refused, and a removal', async () => {
  await show({ demo: 'file-upload/Basic' })
  await press('Tab').toHear('Receipts panel', 'Choose files', 'push button', HINT)
  await change(`{
    const transfer = new DataTransfer()
    for (const name of ['hotel.pdf', 'notes.txt']) transfer.items.add(new File(['x'], name))
    const input = document.querySelector('[type=file]')
    input.files = transfer.files
    input.dispatchEvent(new Event('change'))
  }`).toHear('hotel.pdf added', 'notes.txt is not of an accepted type')
  await press('Tab').toHear('Remove hotel.pdf', 'push button')
  // In Chromium, Orca does not say where focus went when the focused button is removed.
  await press('Enter').toHear(inFirefox('Choose files', 'push button', HINT), 'hotel.pdf removed')
})

test('a pagination says the current page, and each turn', async () => {
  await show({ demo: 'pagination/Basic' })
  await pressAll('Tab', 'Tab')
  await press('Tab').toHear('Page 1', 'push button', 'current')
  await pressAll('Tab', 'Tab', 'Tab', 'Tab')
  await press('Enter').toHear('Page 5', 'push button', 'current', inChromium(maybe('current')))
  await pressAll('Tab', 'Tab')
  await press('Tab').toHear('Next page', 'push button')
  await press('Enter').toHear('Page 6 of 20')
})

test("a splitter's handle says its name and its panel's size", async () => {
  await show({ demo: 'splitter/Basic' })
  await press('Tab').toHear('vertical splitter', 'Files', '140px')
  await enterFocusMode()
  await press('Home').toHear(ROLE, '80px')
  await press('Enter').toHear(ROLE, '0px')
})

test('a stepper says the current step, an error, and the step that it goes to', async () => {
  await show({ demo: 'stepper/Wizard' })
  await press('Tab').toHear(maybe('form'), 'List with 3 items', 'Contact', 'push button', 'current')
  await pressAll('Tab', 'a', 'Tab')
  await press('Enter').toHear('Enter an email address')
  await pressAll('a', 'at', 'b', 'period', 'd', 'e')
  await press('Enter').toHear('Address panel')
  await pressAll('Shift+Tab')
  await enterFocusMode()
  await press('Left').toHear('Contact', 'push button', 'Completed')
})
