import { describe, test } from 'vitest'
import { change, click, inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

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
    await press('x').toHearNothing()
    await press('Escape').toHear(trigger('Rename'))
  })

  test('that the mouse opens', async () => {
    await show({ template: RENAME, state: { open: false } })
    await click('Rename').toHear(
      inChromium('Rename the project', 'Links to it keep working'),
      inFirefox(OPENING, 'Name', 'entry'),
      TRIGGER_STATE,
    )
  })

  test('from a composable', async () => {
    await show({ demo: 'dialog/Composable' })
    await pressAll('Tab')
    await press('Enter').toHear(
      'Order 2041',
      'dialog',
      '12 limestone pavers. Delivered',
      'Close',
      'push button',
      TRIGGER_STATE,
    )
    await press('Escape').toHear(maybe('List with 3 items'), trigger('Details'))
  })

  test('with a number field, whose steps are announced inside it', async () => {
    await show({
      example: 'number-field',
      template: RENAME.replace('<label>Name <input /></label>', '<Example />'),
      state: { open: false },
    })
    await pressAll('Tab', 'Enter')
    await press('Up').toHear('3')
  })

  test('that the app opens and closes', async () => {
    await show({ template: RENAME, state: { open: false } })
    await change('state.open = true').toHear(OPENING, 'Name', 'entry', TRIGGER_STATE)
    await change('state.open = false').toHear('Start', 'push button', inFirefox(maybe('collapsed')))
  })

  test.each([':animated="false"', 'v-if="open"'])('that goes at once, with %s', async (attribute) => {
    await show({
      template: `<button @click="open = true">Rename</button>
        <DialogRoot v-model:open="open" ${attribute}><DialogPopup aria-label="Name"><input aria-label="Name of the project" /></DialogPopup></DialogRoot>`,
      state: { open: false },
    })
    await pressAll('Tab')
    await press('Enter').toHear('Name', 'dialog', 'Name of the project', 'entry')
    await press('Escape').toHear('Rename', 'push button')
  })

  test('that returns focus to a text field', async () => {
    await show({
      template: `<input aria-label="Project" @keydown.f2="open = true" />${RENAME}`,
      state: { open: false },
    })
    await pressAll('Tab')
    await press('F2').toHear(OPENING, 'Name', 'entry', TRIGGER_STATE)
    await press('Escape').toHear('Project', 'entry')
    await pressAll('x')
    await press('F2').toHear(OPENING, 'Name', 'entry', TRIGGER_STATE)
    await pressAll('Tab')
    await press('Enter').toHear('Project', 'entry', 'x', inChromium(maybe('x')))
  })

  test('hides the page behind it from reading', async () => {
    await show({ example: 'dialog' })
    await pressAll('Tab', 'Enter')
    await press('Down').toHearNothing()
    await press('Control+Home').toHear('Rename the project', 'heading level 2')
    await press('Up').toHearNothing()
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
  // Here Chromium too may report the trigger's new state before it reports the focus.
  await press('Enter').toHear('Filters', text, maybe('clickable', 'Narrow the list'), maybe('expanded'))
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
