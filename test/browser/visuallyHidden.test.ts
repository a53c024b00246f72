// @module-tag engine
import { expect, test } from 'vitest'
import * as user from './harness/user.js'

const { eventually, expectFocus, expectShown, mount, press, run } = user

const expectHidden = () => eventually(() => find('#it').offsetWidth).toBe(1)

test('far down in a scrolling box, it does not make the page scroll', async () => {
  await mount(`<div style="height: 100px; overflow: auto"><div style="height: 5000px" />
    <VisuallyHidden id="it">Some long text</VisuallyHidden></div>`)
  await expectHidden()
  expect(await run(() => document.documentElement.scrollHeight)).toBeLessThan(5000)
})

test('with `focusable`, it shows and is scrolled to while focus is within', async () => {
  await mount(`<button>Before</button><div style="height: 5000px" />
    <VisuallyHidden id="it" focusable><button>One</button><button>Two</button></VisuallyHidden><button>After</button>`)
  await user.focusOn('Before')
  await expectHidden()
  for (const name of ['One', 'Two']) {
    await press('Tab')
    await expectFocus(name)
    await expectShown(name)
  }
  await press('Tab')
  await expectHidden()
})
