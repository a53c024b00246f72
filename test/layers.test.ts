// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as Plinth from 'plinth-vue'
import * as Virtual from 'plinth-vue/virtualizer'
import { expect, test } from 'vitest'

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.(ts|vue)$/.test(file))

test.each([
  ['src', /from '(plinth-vue|[./]*\/(composables|components|index)\b)/],
  ...['presence', 'layers', 'anchor', 'hover', 'collection', 'press', 'form'].map((name) => [
    `src/${name}`,
    /from '[./]*\/popup\//,
  ]),
  ['composables', /from '(plinth-vue|\.\.\/\.\.\/(components|index))/],
  ['components', /from '(plinth-vue|\.\.\/\.\.\/index)/],
  ['playground', /from '[./]*\/(src|composables|components|index)/],
])('imports in %s point one way', (folder, forbidden) => {
  const files = sourcesIn(folder)
  expect(files.length).toBeGreaterThan(0)
  expect(files.filter((file) => forbidden.test(readFileSync(join(folder, file), 'utf8')))).toEqual([])
})

test('each folder in composables is one that is exported, with its own test', () => {
  const folders = readdirSync('composables')
  const utilities = ['useForkRef']
  expect(folders).toEqual(
    Object.keys({ ...Plinth, ...Virtual })
      .filter((name) => /^use/.test(name) && !utilities.includes(name))
      .sort(),
  )
  for (const name of folders) {
    expect(readdirSync(join('composables', name))).toEqual(
      expect.arrayContaining(['index.ts', `${name}.ts`, `${name}.types.ts`, `${name}.test.ts`]),
    )
  }
})
