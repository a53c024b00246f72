import { useAlertDialog, useDialog } from 'plinth-vue'
import { expect, test } from 'vitest'
import { $, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'

test('it is an alert dialog, and modal whatever it is told', async () => {
  await render(
    '<button v-bind="getTriggerProps()" /><section v-if="mounted" v-bind="getPopupProps()" aria-label="Sure?" />',
    () => useAlertDialog({ modal: false }),
  )
  await click('button')
  expect([$('section').getAttribute('role'), !!$('button').closest('[inert]')]).toEqual(['alertdialog', true])
})

test("as a handle, it shows each trigger's payload, and answers through a part", async () => {
  let handle
  await render(
    `<AlertDialogTrigger v-for="n in 2" :id="'row' + n" :handle :payload="n" />
     <AlertDialogRoot :handle v-slot="{ payload }">
       <AlertDialogPopup><AlertDialogTitle>{{ payload }}</AlertDialogTitle><AlertDialogClose id="yes" :value="payload" /></AlertDialogPopup>
     </AlertDialogRoot>`,
    () => ({ handle: (handle = useAlertDialog()) }),
  )
  await click('#row2')
  expect($('h2').textContent).toBe('2')
  await click('#yes')
  const answer = handle.ask(7)
  await expect.poll(() => $('[data-open] h2')?.textContent).toBe('7')
  await click('#yes')
  expect(await answer).toBe(7)
})

test("a plain dialog's handle is refused", async () => {
  const showing = render('<AlertDialogRoot :handle />', () => ({ handle: useDialog() }))
  await expect(showing).rejects.toThrow('must be what useAlertDialog() returned')
  takeWarnings()
})
