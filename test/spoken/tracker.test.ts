import { test } from 'vitest'
import { anywhere, inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

/** Orca names the landmarks and the table around the new focus, in words that differ between browsers. */
const PLACE = maybe(
  'form',
  'invalid entry',
  'main content',
  'Issues panel',
  /Issues table with \d+ rows 8 columns/,
  'Title column header',
  'row 2',
  /column \d/,
)
const TRIGGER_STATE = inFirefox(maybe('expanded'))

test('the example app: create an issue from the palette, then delete it', async () => {
  const palette = 'Search or run a command'
  await show({ tracker: true })
  await press('Tab').toHear('banner', palette, 'collapsed', 'push button', 'opens dialog')
  const command = [
    'Commands list box',
    'Commands panel',
    'New issue',
    inChromium('1 of 20'),
    inFirefox('1 of 6'),
  ]
  await press('Enter').toHear(
    'Commands',
    'dialog',
    palette,
    'editable combo box',
    'opens listbox',
    command,
    TRIGGER_STATE,
  )
  // Orca may leave out a name that it has just said.
  await press('Enter').toHear(maybe('New issue'), 'dialog', 'Title', 'entry', 'required', PLACE)
  await press('Enter').toHear('Give the issue a title')
  await pressAll('x')
  await press('Enter').toHear(
    PLACE,
    'x',
    'push button',
    'opens dialog',
    anywhere('15 issues'),
    'Created LAN-115',
    'Undo',
  )

  await press('Tab').toHear(PLACE, 'Actions for LAN-115', 'collapsed', 'push button', 'opens menu')
  await pressAll('Up')
  await pressAll('Enter')
  await press('Tab').toHear('Delete', 'push button')
  await press('Enter').toHear(
    PLACE,
    'Select LAN-114',
    'check box',
    'not checked',
    anywhere('14 issues'),
    'Deleted LAN-115',
    'Undo',
  )
})
