import { describe, test } from 'vitest'
import { maybe, press, pressAll, show } from './harness/listener.js'

describe('tooltip', () => {
  test('is said once, after its trigger', async () => {
    await show({ example: 'tooltip' })
    await press('Tab').toHear('Archive', 'push button', 'Move out of the inbox')
    await press('Escape').toHearNothing()
  })

  test("is not said if it repeats its trigger's name", async () => {
    await show({
      template: `<TooltipRoot><TooltipTrigger aria-label="Archive">🗄</TooltipTrigger>
        <TooltipPositioner><TooltipPopup>Archive</TooltipPopup></TooltipPositioner></TooltipRoot>`,
    })
    await press('Tab').toHear('Archive', 'push button')
  })
})

test('preview card: only its link is said', async () => {
  await show({ example: 'preview-card' })
  await press('Tab').toHear('plinth', 'link')
  await press('Tab').toHear('End', 'push button')
})

describe('toast', () => {
  const showToasts = (content) => show({ example: 'toast', template: `<Example>${content}</Example>` })
  const SAVE = `<AddToast :toast="{ title: 'Saved' }">Save</AddToast>`

  test('is said without its close button, and F6 leads to it', async () => {
    await showToasts(
      `<AddToast :toast="{ title: 'Archived', description: 'Two mails', actionProps: { children: 'Undo' } }">Archive</AddToast>`,
    )
    await pressAll('Tab')
    await press('Enter').toHear('Archived', 'Two mails', 'Undo')
    await press('F6').toHear('Notifications', 'region')
    await press('Tab').toHear('Archived', 'Two mails', maybe('Two mails'))
    await press('Tab').toHear('Undo', 'push button')
    await press('Escape').toHear('Archive', 'push button')
  })

  test('is said each time, and once if it is urgent', async () => {
    await showToasts(`${SAVE}<AddToast :toast="{ title: 'Offline', priority: 'high' }">Send</AddToast>`)
    await pressAll('Tab')
    await press('Enter').toHear('Saved')
    await press('Enter').toHear('Saved')
    await pressAll('Tab')
    await press('Enter').toHear('Offline')
    await press('Enter').toHear('Offline')
  })

  test.each([
    [
      'a modal dialog',
      `<DialogRoot><DialogTrigger>Open</DialogTrigger><DialogPopup aria-label="Edit">${SAVE}</DialogPopup></DialogRoot>`,
    ],
    [
      'a native modal dialog',
      `<button onclick="edit.showModal()">Open</button><dialog id="edit" aria-label="Edit">${SAVE}</dialog>`,
    ],
  ])('is said inside %s', async (_, content) => {
    await showToasts(content)
    await pressAll('Tab', 'Enter')
    await press('Enter').toHear('Saved')
  })
})
