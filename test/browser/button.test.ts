import { test } from 'vitest'
import { expectLog, focusOn, mount, press } from './harness/user.js'

test('a link is followed by Enter, and not by Space', async () => {
  await mount(`<Button as-child><a href="#next" @click.prevent="log.push('followed')">Next</a></Button>`)
  await focusOn('Next')
  await press(' ')
  await expectLog()
  await press('Enter')
  await expectLog('followed')
})
