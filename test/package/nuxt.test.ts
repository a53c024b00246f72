import { spawn } from 'node:child_process'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../browser/harness/freePort.js'
import { createProject, env, expectMenusToWork } from './project.js'

test('a Nuxt app auto-imports it, renders on the server and hydrates', async () => {
  // The last Nuxt that supports Node 20.
  const { folder, npx } = await createProject('nuxt-app', 'npm pack', ['nuxt@4.4.5', 'vue'])
  await npx('nuxt', 'build')

  const port = await freePort()
  const server = spawn(process.execPath, ['.output/server/index.mjs'], {
    cwd: folder,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
  })
  onTestFinished(() => void server.kill())
  const url = `http://127.0.0.1:${port}/`
  const html = await vi.waitFor(async () => (await fetch(url)).text(), { timeout: 60_000 })

  expect(html.match(/aria-haspopup="menu"/g)).toHaveLength(2)
  await expectMenusToWork(url, ['Edit', 'Parts'])
})
