// @vitest-environment node
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as Plinth from 'plinth-vue'
import { beforeAll, expect, test } from 'vitest'
import { buildPackage } from '../bench/builtPackage.js'

const NAMESPACES = Object.entries(Plinth)
  .filter(([, value]) => value.Root)
  .map(([name, members]) => ({ name, members, entry: name.replace(/\B(?=[A-Z][a-z])/g, '-').toLowerCase() }))

const LANGUAGES = readdirSync('src/locales').map((file) => `locales/${file.replace('.ts', '')}`)

let built
beforeAll(async () => {
  built = await buildPackage()
  return built.remove
}, 120_000)

test('the package has an entry for each namespace, named as its page in the manual, and for each language', () => {
  const entries = NAMESPACES.map(({ entry }) => entry)
  expect(entries.filter((entry) => !existsSync(`docs/${entry}.md`))).toEqual([])
  expect(Object.keys(built.entries).sort()).toEqual(
    [
      'plinth-vue',
      ...[...entries, ...LANGUAGES, 'virtualizer', 'nuxt', 'resolver', 'package.json'].map(
        (entry) => `plinth-vue/${entry}`,
      ),
    ].sort(),
  )
})

test("each built entry exports its namespace's members and nothing else, as the same objects as the root", () => {
  // Node itself resolves these imports, through the `exports` of package.json.
  const script = `import * as root from 'plinth-vue'
    const found = {}
    for (const [name, entry] of ${JSON.stringify(NAMESPACES.map(({ name, entry }) => [name, entry]))}) {
      const members = Object.entries(await import('plinth-vue/' + entry))
      found[name] = Object.fromEntries(members.map(([key, value]) => [key, value === root[name][key]]))
    }
    console.log(JSON.stringify(found))`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: built.folder,
  })
  const allSame = (members) => Object.fromEntries(Object.keys(members).map((key) => [key, true]))
  expect(JSON.parse(output)).toEqual(
    Object.fromEntries(NAMESPACES.map(({ name, members }) => [name, allSame(members)])),
  )
})

test("each language's built entry default-exports its messages", () => {
  const script = `const found = []
    for (const entry of ${JSON.stringify(LANGUAGES)}) found.push((await import('plinth-vue/' + entry)).default.tooShort(7))
    console.log(JSON.stringify(found))`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: built.folder,
  })
  expect(JSON.parse(output)).toEqual(LANGUAGES.map(() => expect.stringContaining('7')))
})

test("only the virtualizer's entry needs the optional peer", () => {
  /** The packages that a built file imports, itself or through other files. */
  function packagesOf(file, seen = new Set()) {
    if (seen.has(file)) return []
    seen.add(file)
    return [...readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:.* from )?"(.+)";$/gm)].flatMap(
      ([, from]) => (from.startsWith('.') ? packagesOf(join(dirname(file), from), seen) : from),
    )
  }
  const needing = Object.entries(built.entries).filter(([, file]) =>
    packagesOf(file).includes('@tanstack/vue-virtual'),
  )
  expect(needing.map(([entry]) => entry)).toEqual(['plinth-vue/virtualizer'])
})
