// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test.each([
  ['src', /from '(plinth-vue|[./]*\/(composables|components|index)\b)/],
  ['composables', /from '(plinth-vue|\.\.\/\.\.\/(components|index))/],
  ['components', /from '(plinth-vue|\.\.\/\.\.\/index)/],
  ['playground', /from '[./]*\/(src|composables|components|index)/],
])('imports in %s point one way', (folder, forbidden) => {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test)\.(ts|vue)$/.test(file))
  expect(files.length).toBeGreaterThan(0)
  expect(files.filter((file) => forbidden.test(readFileSync(join(folder, file), 'utf8')))).toEqual([])
})
