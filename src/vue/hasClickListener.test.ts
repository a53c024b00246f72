import { expect, test } from 'vitest'
import { $$, render } from '../../test/helpers/render.js'
import { hasClickListener } from './hasClickListener.js'

test("the `_vei` symbol holds an element's listeners", async () => {
  await render('<b @click.stop /><b @keydown.stop /><b />')
  expect($$('b').map(hasClickListener)).toEqual([true, false, false])
})
