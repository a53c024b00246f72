import { describe, test } from 'vitest'
import { inChromium, inFirefox, maybe, press, pressAll, show } from './harness/listener.js'

test('a calendar says each day and each month once', async () => {
  await show({ example: 'calendar' })
  await press('Tab').toHear('')
  await press('Enter').toHear('')
  await pressAll('Tab')
  await press('Tab').toHear('')
  await press('Right').toHear('')
  await press('Enter').toHear('')
  await press('Next').toHear('')
})
