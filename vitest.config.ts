import vue from '@vitejs/plugin-vue'
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import type {} from 'vitest'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { families, SHARED, SLOW } from './scripts/check/families.js'
import { sourceAliases } from './scripts/entries.js'

type Engine = 'chromium' | 'firefox' | 'webkit'

declare module 'vitest' {
  interface ProvidedContext {
    engine: Engine
  }
}

/** `npm run check` reads these tags to find a family's tests. */
const checkTags = [...families.keys(), SHARED, SLOW].map((name) => ({ name }))

/** Vitest starts a new worker, and loads jsdom again, whenever the next file has another environment. */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files)
    const inNode = sorted.filter(({ moduleId }) =>
      readFileSync(moduleId, 'utf8').includes('@vitest-environment node'),
    )
    return [...inNode, ...sorted.filter((file) => !inNode.includes(file))]
  }
}

const inBrowser = (
  name: string,
  engine: Engine,
  include: string[],
  globalSetup = 'test/browser/harness/serve.js',
): TestProjectInlineConfiguration => ({
  test: {
    name,
    include,
    provide: { engine },
    // Chromium runs every test. Firefox and WebKit run those that depend on the engine: focus, the order of real
    // input, the top layer and hosts, scrollbars, layout, animation and forms. Give such a test or `describe`
    // `{ tags: 'engine' }`, or start its file with `// @module-tag engine`.
    tags: [
      { name: 'engine', description: 'Also runs in Firefox and WebKit.' },
      { name: 'new-page', description: 'Needs a newly loaded page, not one that was reset.' },
      { name: 'own-page', description: 'Opens its own page, so the test page is not loaded first.' },
      ...checkTags,
    ],
    globalSetup,
    // The site's tests open their own pages. The others share the harness's page, and its browser across files.
    ...(name !== 'site' && { setupFiles: 'test/browser/harness/setup.js', isolate: false }),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 5000, interval: 20 } },
  },
})

export default defineConfig({
  test: {
    // The default leaves one core free, which on two cores is half the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    sequence: { sequencer: ByEnvironment },
    projects: [
      {
        plugins: [vue()],
        resolve: { alias: sourceAliases },
        test: {
          name: 'unit',
          environment: 'jsdom',
          tags: checkTags,
          // Loading jsdom and Vue anew for each file took longer than the tests.
          isolate: false,
          setupFiles: 'test/helpers/setup.js',
          include: ['{src,composables,components,integrations}/**/*.test.ts', 'test/*.test.ts'],
          testTimeout: 120_000,
        },
      },
      inBrowser('browser', 'chromium', ['test/browser/**/*.test.ts']),
      inBrowser('firefox', 'firefox', ['test/browser/*.test.ts']),
      inBrowser('webkit', 'webkit', ['test/browser/*.test.ts']),
      inBrowser('site', 'chromium', ['test/site/*.test.ts'], 'test/site/serve.js'),
      // Each of these is a package of its own, so that the main install stays small.
      inBrowser('neighbours', 'chromium', ['test/neighbours/*.test.ts'], 'test/neighbours/serve.js'),
      inBrowser('vapor', 'chromium', ['test/vapor/*.test.ts'], 'test/vapor/serve.js'),
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/pack.js',
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
})
