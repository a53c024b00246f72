import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { wrapperFaults } from '../helpers/wrapperProps.js'
import { createProject, expectMenusToWork } from './project.js'

const PACKAGES = ['vue', 'vite', '@vitejs/plugin-vue', 'typescript', 'unplugin-vue-components']

async function expectAppToWork({ folder, exec }) {
  await exec('vite', 'build')
  const server = await preview({ root: folder, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  await expectMenusToWork(server.resolvedUrls.local[0], ['Edit', 'Parts', 'Namespace', 'Wrapped', 'Entry'])
}

/** The files that the pages in this folder link to. */
function linkedFiles(folder) {
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'))
  return pages.flatMap((page) =>
    [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https:)([^)#\s]+)[^)\s]*\)/g)].map(
      ([, link]) => join(folder, dirname(page), link),
    ),
  )
}

test('from the tarball, a new Vite app works and type-checks, can wrap every part, and has the manual', async () => {
  const project = await createProject('npm', { fixture: 'vite-app' })
  await project.addTarball([...PACKAGES, 'vue-tsc'])
  await expectAppToWork(project)
  await project.exec('vue-tsc', '--noEmit')

  const installed = join(project.folder, 'node_modules/plinth-vue')
  const Plinth = await import(join(installed, 'dist/index.js'))
  const faults = wrapperFaults(Plinth, join(project.folder, 'Wrapper.vue'))
  expect(faults.length).toBeGreaterThan(200)
  expect(faults.flat()).toEqual([])

  const linked = linkedFiles(join(installed, 'docs'))
  expect(linked).toContain(join(installed, 'docs/reference/menu.md'))
  expect(linked).toContainEqual(expect.stringContaining('playground/demos/'))
  expect(linked.filter((file) => !existsSync(file))).toEqual([])
})

test.each(['pnpm', 'Yarn 1', 'Yarn 4'])(
  '%s installs the tarball in a new Vite app, which works',
  async (manager) => {
    const project = await createProject(manager, { fixture: 'vite-app' })
    await project.addTarball(PACKAGES)
    await expectAppToWork(project)
  },
)
