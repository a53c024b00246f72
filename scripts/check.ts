import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { createVitest } from 'vitest/node'
import {
  families,
  mentionOf,
  SLOW,
  subjectsOf,
  tagsOf,
  testFilesIn,
  withoutOtherSubjects,
} from './check/families.js'

// `npm run check -- menu` checks one family: its tests in jsdom and Chromium, its lint and format, and the types.

const [family = '', ...extra] = process.argv.slice(2)
const folders = families.get(family)
if (!folders || extra.length) {
  console.error(family && !folders ? `No family is named "${family}".` : 'Name one family.')
  console.error(`Run \`npm run check -- <family>\` with one of: ${[...families.keys()].sort().join(', ')}.`)
  process.exit(2)
}

const folderFiles = folders.flatMap((folder) => testFilesIn(folder))
const unitFiles = [...folderFiles, ...testFilesIn('test', { recursive: false })]
const browserFiles = testFilesIn('test/browser')

const isOwn = (file: string) => folderFiles.includes(file) || subjectsOf(file).includes(family)

/** Runs the family's own test files, and from the other files each test whose name mentions the family. */
async function runTests() {
  const vitest = await createVitest('test', {
    watch: false,
    // A browser test spends much of its time waiting, so the cores can serve more workers.
    maxWorkers: availableParallelism() + 1,
    project: ['unit', 'browser'],
    reporters: 'minimal',
  })
  const specify = (project: string, files: string[]) =>
    files
      .filter((file) => !tagsOf(file).includes(SLOW))
      .map((file) =>
        vitest.getProjectByName(project).createSpecification(resolve(file), {
          testNamePattern: (isOwn(file) ? withoutOtherSubjects : mentionOf)(family),
        }),
      )
  try {
    await vitest.standalone()
    const { testModules, unhandledErrors } = await vitest.runTestSpecifications([
      ...specify('unit', unitFiles),
      ...specify('browser', browserFiles),
    ])
    return !unhandledErrors.length && testModules.every((each) => each.ok())
  } finally {
    await vitest.close()
  }
}

async function runCommand(command: string, ...args: string[]) {
  const [code] = await once(spawn('npx', ['--no', '--', command, ...args], { stdio: 'inherit' }), 'close')
  return code === 0
}

async function runStaticChecks() {
  const files = [...folders!, ...browserFiles.filter(isOwn)]
  return {
    types: await runCommand('tsc', '-p', 'tsconfig.build.json', '--noEmit', '--emitDeclarationOnly', 'false'),
    lint: await runCommand('eslint', ...files),
    format: await runCommand('prettier', '--check', '--log-level', 'warn', ...files),
  }
}

const [tests, staticChecks] = await Promise.all([runTests(), runStaticChecks()])
const failed = Object.entries({ tests, ...staticChecks }).flatMap(([name, passed]) => (passed ? [] : name))
const outcome = failed.length ? `failed: ${failed.join(', ')}` : 'passed'
console.log(`${family} ${outcome} (${Math.round(process.uptime())} s)`)
process.exitCode = failed.length ? 1 : 0
