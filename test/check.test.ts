// @vitest-environment node
// @module-tag slow
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  families,
  mentionOf,
  subjectsOf,
  testFilesIn,
  withoutOtherSubjects,
} from '../scripts/check/families.js'

// `npm run check` finds a family's tests by the rules below.

test('each browser test file is named after a family, or has a `@module-tag` of a family or `shared`', () => {
  const files = testFilesIn('test/browser')
  expect(files.length).toBeGreaterThan(50)
  expect(files.filter((file) => !subjectsOf(file).length)).toEqual([])
})

test('each composable is in exactly one family, and each family has a unit test', () => {
  const folders = [...families.values()].flat().filter((folder) => folder.startsWith('composables/'))
  const composables = readdirSync('composables').map((name) => `composables/${name}`)
  expect(folders.sort()).toEqual(composables.sort())
  const untested = [...families].filter(([, own]) => !own.some((folder) => testFilesIn(folder).length))
  expect(untested).toEqual([])
})

test('a composable goes to the family with the longest matching name', () => {
  for (const [family, composable] of [
    ['menu', 'useMenuRadioGroup'],
    ['menubar', 'useMenubar'],
    ['checkbox-group', 'useCheckboxGroup'],
    ['otp-field', 'useOTPField'],
    ['list', 'useListItem'],
  ])
    expect(families.get(family)).toContain(`composables/${composable}`)
})

test('a name mentions a family as a word, a part or a composable', () => {
  const mentions = ['a menu opens', 'two menus', 'MenuItem', 'useMenuItem']
  const others = ['Menubar', 'ContextMenuParts', 'a submenu', 'a navigation menu']
  expect([...mentions, ...others].filter((name) => mentionOf('menu').test(name))).toEqual(mentions)
  for (const name of ['OTPFieldInput', 'an OTP field']) expect(name).toMatch(mentionOf('otp-field'))
})

test("a family's own files leave out only the subjects of other families", () => {
  const kept = ['a menubar in a menu', "'MenuParts' opens", "'MenuInPlace' opens"]
  const others = ["'MenubarParts' opens", "'ContextMenuComposable' opens"]
  expect([...kept, ...others].filter((name) => withoutOtherSubjects('menu').test(name))).toEqual(kept)
})

test('an unknown family fails, with the names to choose from', () => {
  const { status, stderr } = spawnSync('npm', ['run', 'check', '--', 'menue'], { encoding: 'utf8' })
  expect(status).toBe(2)
  expect(stderr).toMatch(/No family is named "menue"\.\n.*accordion, alert-dialog/)
})
