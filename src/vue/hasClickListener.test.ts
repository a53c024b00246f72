import { expect, test } from 'vitest'
import { $$, render } from '../../test/helpers/render.js'
import { hasClickListener } from './hasClickListener.js'

test('Vue keeps its listeners where we look for them', async () => {
  await render('<b @click.stop /><b @keydown.stop /><b />')
  expect($$('b').map(hasClickListener)).toEqual([true, false, false])
})
