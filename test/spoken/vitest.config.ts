import { defineConfig } from 'vitest/config'

// A user can run only one Orca, so both browsers share a desktop, and their files run one at a time.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    globalSetup: 'harness/globalSetup.js',
    projects: ['chromium', 'firefox'].map((engine, groupOrder) => ({
      test: {
        name: engine,
        provide: { engine },
        sequence: { groupOrder },
        setupFiles: 'harness/setup.js',
        isolate: false,
        maxWorkers: 1,
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
})
