import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { $$, click, render } from '../../test/helpers/render.js'
import { takeWarnings } from '../../test/helpers/warnings.js'
import { matchesAccept } from './matchesAccept.js'
import { useFileUpload } from './useFileUpload.js'

const file = (name, type = '', size = 1) => new File(['x'.repeat(size)], name, { type })

test.each([
  ['.PDF', 'a.pdf', '', true],
  ['.pdf', 'A.PDF', 'application/pdf', true],
  ['.tar.gz', 'a.tar.gz', '', true],
  ['.pdf', 'pdf', '', false],
  [' image/* , .md', 'a.md', '', true],
  ['Image/*', 'a.jpg', 'image/jpeg', true],
  ['image/*', 'a', '', false],
  ['image/png', 'a.jpg', 'image/jpeg', false],
  ['text/plain', 'a.txt', 'text/plain;charset=utf-8', true],
  ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
  ['image/heic', 'a.HEIC', '', true],
  ['*/*', 'a', '', true],
  ['pdf', 'a.txt', 'text/plain', true],
  ['', 'a', '', true],
])('accept="%s" for %s of the type "%s" is %s', (accept, name, type, expected) => {
  expect(matchesAccept(file(name, type), accept)).toBe(expected)
})

test('the composable checks what code adds, and its buttons remove', async () => {
  const value = ref([])
  let upload
  await render(
    `<div v-bind="getRootProps()"><input v-bind="getHiddenInputProps()" /><button v-bind="getTriggerProps()" />
      <p v-for="file in value" v-bind="getItemProps({ file })"><button class="remove" v-bind="getItemRemoveProps({ file })" /></p></div>`,
    () => (upload = useFileUpload({ value, multiple: true, maxFileSize: 5 * 1024 })),
  )
  upload.add([file('a'), file('big', '', 6000), file('b')])
  await flushPromises()
  expect(upload.rejections.value.map(({ message }) => message)).toEqual(['big is larger than 5 kB.'])
  expect($$('.remove').map((each) => each.getAttribute('aria-label'))).toEqual(['Remove a', 'Remove b'])
  await click('.remove')
  expect([value.value.map(({ name }) => name), upload.rejections.value]).toEqual([['b'], []])
})

test.each([
  ['<FileUploadRoot :value="one" />', 'must be an array of `File`s'],
  [`<FileUploadRoot :value="['a.png']" />`, 'must be an array of `File`s'],
  ['<FileUploadRoot :max-files="3" />', 'Add `multiple`'],
  [
    '<FileUploadRoot><FileUploadItem><FileUploadItemRemove /></FileUploadItem></FileUploadRoot>',
    'needs a `file`',
  ],
])('%s is told what to write', async (template, advice) => {
  await render(template, () => ({ one: file('a') }))
  expect(takeWarnings()).toEqual([expect.stringContaining(advice)])
})

test('a `validateFile` that returns a promise is told where a slow check goes', async () => {
  let upload
  await render('<i />', () => (upload = useFileUpload({ validateFile: async () => 'No' })))
  upload.add([file('a')])
  expect(takeWarnings()).toEqual([expect.stringContaining('must answer at once')])
})
