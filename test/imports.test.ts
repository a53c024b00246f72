// @vitest-environment node
// @module-tag slow
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, resolve } from 'node:path'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'vue/compiler-sfc'

const SOURCES = [
  'index.ts',
  'src',
  'composables',
  'components',
  'integrations',
  'playground',
  'scripts',
  'bench',
]

const OPTIONS = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: {
    'plinth-vue': [resolve('index.ts')],
    'plinth-vue/locales/*': [resolve('src/locales/*.ts')],
    'plinth-vue/*': [resolve('components/*/namespace.ts')],
  },
}

function scriptOf(file) {
  const text = readFileSync(file, 'utf8')
  if (!file.endsWith('.vue')) return text
  const { script, scriptSetup } = parse(text).descriptor
  return [script?.content, scriptSetup?.content].join('\n')
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return node.argument.literal
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0]
}

function fileOf(specifier, importer) {
  const found = ts.resolveModuleName(specifier, importer, OPTIONS, ts.sys).resolvedModule
  if (found || !specifier.startsWith('.')) return found?.resolvedFileName
  // TypeScript does not resolve .vue files or assets. They are resolved here, because a skipped import could hide a
  // cycle.
  const path = resolve(dirname(importer), specifier.replace(/\?.*/, ''))
  if (!existsSync(path)) throw new Error(`${importer} imports ${specifier}, which was not found.`)
  return path
}

function importsOf(file) {
  const imports = new Set()
  function visit(node) {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier)) imports.add(fileOf(specifier.text, file))
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, scriptOf(file), ts.ScriptTarget.Latest))
  return [...imports]
}

/** Each source file, with what it imports. */
function readGraph(root, include) {
  const files = ts.sys.readDirectory(
    root,
    ['.ts', '.vue'],
    ['**/node_modules', '**/dist', '**/*.test.ts'],
    include,
  )
  return new Map(files.map((file) => [file, importsOf(file)]))
}

/** Returns a cycle for each import that leads back to a file on the current import path. */
function circlesIn(root, graph) {
  const circles = []
  const done = new Set()
  function follow(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file])
    else if (graph.has(file) && !done.has(file)) {
      for (const next of graph.get(file)) follow(next, [...trail, file])
      done.add(file)
    }
  }
  for (const file of graph.keys()) follow(file, [])
  return circles.map((circle) => circle.map((file) => relative(root, file)).join(' → '))
}

function circlesAmong(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'plinth-imports-')))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
  return circlesIn(root, readGraph(root))
}

test('no import runs in a circle', () => {
  const graph = readGraph(resolve(), SOURCES)
  const covered = new Set([...graph.keys()].map((file) => relative('.', file).split('/')[0]))
  expect(covered).toEqual(new Set(SOURCES))
  expect([...graph.values()].flat()).toContain(resolve('index.ts'))
  expect(circlesIn(resolve(), graph).join('\n')).toBe('')
})

test.each([
  "import type { A } from './a.js'",
  "import { type A } from './a'",
  "type A = import('./a.js').A",
  "export type { A } from './a.js'",
  "export * from './a.js'",
  "export * as a from './a.js'",
  "import './a.js'",
  "const load = () => import('./a.js')",
])('a circle that is closed by `%s` is found', (closing) => {
  expect(circlesAmong({ 'a.ts': "import type { B } from './b.js'", 'b.ts': closing })).toEqual([
    'a.ts → b.ts → a.ts',
  ])
})

test('a circle through a .vue file is found, without the way in', () => {
  const files = {
    'a.ts': "import './b.js'",
    'b.ts': "import C from './c.vue'",
    'c.vue': `<script setup lang="ts">import type { B } from './b.js'</script>`,
  }
  expect(circlesAmong(files)).toEqual(['b.ts → c.vue → b.ts'])
})

test('a shared import, a comment and a string make no circle', () => {
  const files = {
    'a.ts': "import './b.js'; import './c.js'",
    'b.ts': "import './c.js'",
    'c.ts': "// import './a.js'\nconst text = `import './a.js'`",
  }
  expect(circlesAmong(files)).toEqual([])
})

test('an import that cannot be followed is an error', () => {
  expect(() => circlesAmong({ 'a.ts': "import './b.js'" })).toThrow('imports ./b.js, which was not found')
})
