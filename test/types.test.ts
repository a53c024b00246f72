// @vitest-environment node
// @module-tag slow
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'

const EXAMPLES = 'test/types/examples'

function writeExamples() {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync('docs')
      .filter((file) => file.endsWith('.md'))
      .map((file) => `docs/${file}`),
  ]
  const examples = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```(vue|ts)\n(.*?)^```/gms)].map(
      ([, language, code], index) => [`${page.replace(/\W/g, '-')}-${index}.${language}`, code],
    ),
  )
  mkdirSync(EXAMPLES, { recursive: true })
  for (const [name, code] of examples) writeFileSync(`${EXAMPLES}/${name}`, code)
  return examples.length
}

test("the type tests and the manual's examples pass vue-tsc with strictTemplates", () => {
  onTestFinished(() => rmSync(EXAMPLES, { recursive: true, force: true }))
  expect(writeExamples()).toBeGreaterThan(10)
  const { stdout, status } = spawnSync(
    process.execPath,
    ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', 'test/types'],
    { encoding: 'utf8' },
  )
  expect([stdout, status]).toEqual(['', 0])
})
