// @module-tag dialog
// @module-tag select
// @module-tag tooltip
import { test } from 'vitest'
import { select } from '../helpers/controls.js'
import { tooltip } from './harness/markup.js'
import * as user from './harness/user.js'

const { click, expectAttribute, expectToSettle, mount, press, set } = user

const DIALOG = `<DialogRoot default-open><DialogPopup id="dialog" class="dialog">
  <DialogTitle :id="id">Title</DialogTitle><DialogDescription v-if="described" id="text">Text</DialogDescription>
</DialogPopup></DialogRoot>`
const mountDialog = () => mount(DIALOG, () => ({ id: ref('first'), described: ref(false) }))

test("a dialog is named by its title's own id, also after that changes", async () => {
  await mountDialog()
  await expectAttribute('#dialog', 'aria-labelledby').toBe('first')
  await set({ id: 'second' })
  await expectAttribute('#dialog', 'aria-labelledby').toBe('second')
})

test('a dialog points at a description only while there is one', async () => {
  await mountDialog()
  for (const described of [false, true, false]) {
    await set({ described })
    await expectToSettle(() => expectAttribute('#dialog', 'aria-describedby').toBe(described ? 'text' : null))
  }
})

test("a tooltip adds to its trigger's description, and leaves that as it was", async () => {
  await mount(tooltip('Save', { trigger: 'id="trigger" aria-describedby="mine"' }))
  await press('Tab')
  await expectAttribute('#trigger', 'aria-describedby').toMatch(/^mine plinth-\S+$/)
  await press('Escape')
  await expectAttribute('#trigger', 'aria-describedby').toBe('mine')
})

test("a select's group is named by its label, unless the user has named it", async () => {
  const group = (id, props = '') =>
    `<SelectGroup id="${id}" ${props}><SelectGroupLabel id="${id}-label">${id}</SelectGroupLabel></SelectGroup>`
  await mount(select('', { items: group('plain') + group('named', 'aria-labelledby="mine"') }))
  await click('Choose')
  await expectAttribute('#plain', 'aria-labelledby').toBe('plain-label')
  await expectToSettle(() => expectAttribute('#named', 'aria-labelledby').toBe('mine'))
})
