// @module-tag file-upload
// Real files and folders, through the browser's own chooser, drags and clipboard.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { fileUpload } from '../../helpers/others.js'
import * as user from '../harness/user.js'

const { click, eventually, expectLog, mount, run } = user

const disk = mkdtempSync(join(tmpdir(), 'plinth-files-'))
const MANY = Array.from({ length: 120 }, (_, index) => `photos/deep/${100 + index}.txt`)
for (const path of ['a.txt', 'b.txt', 'photos/top.txt', ...MANY]) {
  mkdirSync(dirname(join(disk, path)), { recursive: true })
  writeFileSync(join(disk, path), path)
}
afterAll(() => rmSync(disk, { recursive: true }))

const show = (root) =>
  mount(`<form id="form">${fileUpload(`name="it" @file-reject="log.push($event.message)" ${root}`)}</form>`)

const sent = () =>
  Promise.all(
    new FormData(find('#form'))
      .getAll('it')
      .filter(({ name }) => name)
      .map((file) => file.text()),
  )

async function choose(open, ...names) {
  const opened = user.chromium().page.waitForEvent('filechooser')
  await open()
  await (await opened).setFiles(names.map((name) => join(disk, name)))
}

async function drop(...names) {
  const { left, top } = await user.box('#zone')
  const data = { items: [], files: names.map((name) => join(disk, name)), dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await user.chromium().cdp.send('Input.dispatchDragEvent', { type, x: left + 5, y: top + 5, data })
}

test('the trigger and the zone open the chooser, and a removed file can be chosen again', async () => {
  await show('multiple')
  await choose(() => click('Choose'), 'a.txt')
  await choose(() => click('#hint'), 'b.txt')
  await eventually(sent).toEqual(['a.txt', 'b.txt'])
  await click('#remove-b')
  await eventually(sent).toEqual(['a.txt'])
  await choose(() => click('Choose'), 'b.txt')
  await eventually(sent).toEqual(['a.txt', 'b.txt'])
})

test('with `directory`, a dropped folder is read whole, with its paths', async () => {
  await show('directory @value-change="log.push($event.map((file) => file.webkitRelativePath))"')
  await drop('photos')
  await expectLog([...MANY, 'photos/top.txt'])
  await eventually(sent).toEqual([...MANY, 'photos/top.txt'])
})

test('with `directory`, the chooser picks a folder', async () => {
  await show('directory')
  await choose(() => click('Choose'), 'photos')
  await expect.poll(async () => (await run(sent)).sort()).toEqual([...MANY, 'photos/top.txt'])
})

test('without `directory`, a dropped folder is refused, and the files beside it are taken', async () => {
  await show('multiple')
  await drop('photos', 'a.txt')
  await expectLog('photos is a folder.')
  await eventually(sent).toEqual(['a.txt'])
})

test('Ctrl+V on the trigger adds the picture on the clipboard, once', async () => {
  await show('multiple @value-change="log.push($event.map((file) => file.type))"')
  await user.chromium().page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await user.focusOn('Choose')
  await run(async () => {
    const picture = await new Promise((resolve) => document.createElement('canvas').toBlob(resolve))
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })])
  })
  await user.press('Control+v')
  await expectLog(['image/png'])
})

test('a file that is edited and chosen again replaces its old self', async () => {
  await show('')
  for (const text of ['First', 'The second']) {
    writeFileSync(join(disk, 'draft.txt'), text)
    await choose(() => click('Choose'), 'draft.txt')
    await eventually(sent).toEqual([text])
  }
})
