import { describe, test } from 'vitest'
import { change, inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

const trigger = (name) => [name, 'collapsed', 'push button', 'opens dialog']
const TRIGGER_STATE = inFirefox(maybe('expanded'))

const RENAME = `
  <DialogRoot v-model:open="open">
    <DialogTrigger>Rename</DialogTrigger>
    <DialogBackdrop />
    <DialogPopup>
      <DialogTitle>Rename the project</DialogTitle>
      <DialogDescription>Links to it keep working.</DialogDescription>
      <label>Name <input /></label>
      <DialogClose>Done</DialogClose>
    </DialogPopup>
  </DialogRoot>`
const OPENING = ['Rename the project', 'dialog', 'Links to it keep working']

describe('dialog', () => {
  test('that starts with a button', async () => {
    await show({ example: 'dialog' })
    await press('Tab').toHear(trigger('Rename'))
    await press('Enter').toHear(OPENING, 'Done', 'push button', TRIGGER_STATE)
    await press('Enter').toHear(trigger('Rename'))
  })

  test('that starts with an empty text field, and keeps Tab inside', async () => {
    await show({ template: RENAME, state: { open: false } })
    await pressAll('Tab')
    await press('Enter').toHear(OPENING, 'Name', 'entry', TRIGGER_STATE)
    await press('Tab').toHear('Done', 'push button')
    await press('Tab').toHear('Name', 'entry')
    await press('Escape').toHear(trigger('Rename'))
  })

  test('that the app opens and closes', async () => {
    await show({ template: RENAME, state: { open: false } })
    await change('state.open = true').toHear(OPENING, 'Name', 'entry', TRIGGER_STATE)
    await change('state.open = false').toHear('Start', 'push button', inFirefox(maybe('collapsed')))
  })

  test('hides the page behind it from reading', async () => {
    await show({ example: 'dialog' })
    await pressAll('Tab', 'Enter')
    await press('Control+Home').toHear('Rename the project', 'heading level 2')
    await press('Up').toHearNothing()
    await press('Control+End').toHear('Done', 'push button')
  })
})

test('alert dialog', async () => {
  await show({ example: 'alert-dialog' })
  await press('Tab').toHear(trigger('Discard'))
  const inFull =
    'Discard the draft? heading level 2 It cannot be brought back Keep push button Discard push button'
  await press('Enter').toHear(
    inChromium(inFull, 'alert Discard the draft?', maybe(inFull)),
    'Discard the draft?',
    inFirefox('dialog'),
    'It cannot be brought back',
    'Keep',
    'push button',
    TRIGGER_STATE,
  )
  await press('Escape').toHear(trigger('Discard'))
})

test('drawer', async () => {
  await show({ example: 'drawer' })
  await press('Tab').toHear(trigger('Filters'))
  const text = ['Narrow the list', 'A mouse selects this text, and does not drag']
  await press('Enter').toHear('Filters', text, maybe('clickable', 'Narrow the list'), TRIGGER_STATE)
  await press('Escape').toHear(trigger('Filters'))
})

test('popover', async () => {
  await show({ example: 'popover' })
  await press('Tab').toHear(trigger('Share'))
  await press('Enter').toHear(
    'Share this page',
    'dialog',
    'Nobody needs an account to open it',
    'Done',
    'push button',
    TRIGGER_STATE,
  )
  await press('Escape').toHear(trigger('Share'))
})
