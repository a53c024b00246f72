import { expect, test } from 'vitest'
import { fileUpload } from '../helpers/others.js'
import { expectAnnounced, recordAnnouncements } from './harness/announcements.js'
import * as user from './harness/user.js'

const { click, eventually, expectAttribute, expectFocus, expectLog, focusOn, mount, press, run } = user
const ENGINE = { tags: ['engine'] }

const REJECT = '@file-reject="({ file, reason }) => log.push([file.name, reason])"'

const show = (root = '', names = []) =>
  mount(
    `<form id="form">${fileUpload(`name="it" v-model="value" ${REJECT} ${root}`)}<button type="reset">Reset</button></form>`,
    ({ names }) => ({ value: ref(files.filesNamed(names)) }),
    { names },
  )

/** Expects the model, the list and the form's data to agree. */
const expectFiles = (...names) =>
  eventually(() => [
    state.value,
    all('.file').map((row) => row.textContent.trim()),
    new FormData(find('#form')).getAll('it').filter(({ name }) => name),
  ]).toEqual([names, names, names])

/** Does what a chooser does when it closes. */
const choose = (...names) =>
  run((names) => {
    const [input] = all('[type=file]')
    input.files = files.transferOf(names.map(files.createFile)).files
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
  }, names)

/** Returns false if the event was prevented. With `names` as `null`, text is dragged. */
const drag = (type, target, names) =>
  run(
    (type, target, names) => {
      const dataTransfer = files.transferOf((names ?? []).map(files.createFile))
      if (!names) dataTransfer.setData('text/plain', 'Text')
      const event = new Event(type, { bubbles: true, cancelable: true })
      return find(target).dispatchEvent(Object.assign(event, { dataTransfer }))
    },
    type,
    target,
    names,
  )

test('choices, drops and pastes add up, and the form sends exactly the list', ENGINE, async () => {
  await show('multiple')
  await choose('a.txt')
  await choose('b.txt', 'a.txt')
  await expectFiles('a.txt', 'b.txt')
  await choose()
  await expectFiles('a.txt', 'b.txt')
  await drag('drop', '#zone', ['c.txt'])
  await run(() => files.paste(all('.it')[0], files.transferOf([files.createFile('d.txt')])))
  await click('#remove-a')
  await expectFiles('b.txt', 'c.txt', 'd.txt')
  await choose('a.txt')
  await expectFiles('b.txt', 'c.txt', 'd.txt', 'a.txt')
  await run(() => void state.value.pop())
  await expectFiles('b.txt', 'c.txt', 'd.txt')
  await click('Reset')
  await expectFiles()
  await expectLog()
})

test('without `multiple`, a file replaces the old one, unless it is refused', ENGINE, async () => {
  await show('accept=".txt"', ['a.txt'])
  await choose('b.png')
  await expectFiles('a.txt')
  await drag('drop', '#zone', ['c.txt', 'd.txt'])
  await expectFiles('c.txt')
  await expectLog(['b.png', 'type'], ['d.txt', 'count'])
})

test('a refusal names the file and the reason, and is announced', async () => {
  await recordAnnouncements()
  await show(
    `multiple accept="IMAGE/*" :max-files="1" :max-file-size="2000" :validate-file="(file) => file.name === 'bad.png' && 'No.'"`,
  )
  await choose('a.pdf', '2001.png', 'bad.png')
  const first = 'a.pdf is not of an accepted type. 2001.png is larger than 2 kB. bad.png: No.'
  await expectAnnounced(first)
  await choose('2000.PNG', 'b.png')
  await expectAnnounced(first, '2000.PNG added. b.png is one file too many. The limit is 1.')
  await expectLog(['a.pdf', 'type'], ['2001.png', 'size'], ['bad.png', 'invalid'], ['b.png', 'count'])
  await expectFiles('2000.PNG')
})

test('a drag over the children of the zone does not flicker, and one of text does nothing', async () => {
  await show()
  const expectDragging = (isOn) => expectAttribute('#zone', 'data-dragging').toBe(isOn ? '' : null)
  expect(await drag('dragenter', '#zone', null)).toBe(true)
  expect(await drag('drop', '#zone', null)).toBe(true)
  await expectDragging(false)
  for (const [type, target] of [
    ['dragenter', '#zone'],
    ['dragenter', '#hint'],
    ['dragleave', '#zone'],
  ]) {
    await drag(type, target, ['a.txt'])
    await user.expectStill(() => expectDragging(true))
  }
  await drag('dragleave', '#hint', ['a.txt'])
  await expectDragging(false)
})

test.for(['disabled', 'read-only'])(
  'when %s, it takes no drop, and the browser does not open the file',
  async (root) => {
    await show(root)
    expect([await drag('dragover', '#zone', ['a.txt']), await drag('drop', '#zone', ['a.txt'])]).toEqual([
      false,
      false,
    ])
    await user.expectStill(() => expectFiles())
  },
)

test('of two nested dropzones, the inner one takes a drop', async () => {
  await mount(`<FileUploadRoot @value-change="log.push('outer')"><FileUploadDropzone id="outer" :open-on-click="false">
    ${fileUpload(`@value-change="log.push('inner')"`)}</FileUploadDropzone></FileUploadRoot>`)
  await drag('dragenter', '#zone', ['a.txt'])
  await drag('drop', '#zone', ['a.txt'])
  await expectLog('inner')
  await expectAttribute('#outer', 'data-dragging').toBe(null)
})

test('in a text field, a paste of text with a picture of it is left to the field', async () => {
  await mount(`<FileUploadRoot @value-change="log.push($event)"><textarea id="text" /></FileUploadRoot>`)
  await run(() => {
    const transfer = files.transferOf([files.createFile('table.png')])
    transfer.setData('text/plain', 'Table')
    files.paste(find('#text'), transfer)
    files.paste(find('#text'), files.transferOf([files.createFile('shot.png')]))
  })
  await expectLog(['shot.png'])
})

test('after a removal, focus goes to the next file, the one before, or the trigger', ENGINE, async () => {
  await show('multiple', ['a.txt', 'b.txt', 'c.txt'])
  await focusOn('#remove-b')
  await user.expectMoves(['Enter', '#remove-c'], ['Enter', '#remove-a'], ['Enter', 'Choose'])
})

test('a preview frees its URL when its file or the upload goes', ENGINE, async () => {
  await show('multiple', ['a.png', 'b.png', 'c.pdf'])
  const urls = await run(() => all('img').map(({ src }) => src))
  const alive = () =>
    run(
      (urls) =>
        Promise.all(
          urls.map((url) =>
            fetch(url).then(
              () => true,
              () => false,
            ),
          ),
        ),
      urls,
    )
  expect(await alive()).toEqual([true, true])
  await click('#remove-a')
  await expect.poll(alive).toEqual([false, true])
  await run(() => app.unmount())
  await expect.poll(alive).toEqual([false, false])
})

test('a dropzone without a trigger is a button', async () => {
  await mount(`<FileUploadRoot @click.capture="$event.target.type === 'file' && (log.push('open'), $event.preventDefault())">
    <FileUploadDropzone id="zone">Add</FileUploadDropzone></FileUploadRoot>`)
  await expectAttribute('#zone', 'role').toBe('button')
  await press('Tab', 'Enter')
  await expectFocus('#zone')
  await expectLog('open')
})
