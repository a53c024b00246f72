import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'vitest'
import { createProject } from './project.js'
import { run } from './run.js'

const commit = (await run('.', ['git', 'rev-parse', 'HEAD'])).stdout.trim()
const url = `git+file://${process.cwd()}#${commit}`

const RENDER = `
  import { Button } from 'plinth-vue'
  import { h } from 'vue'
  import { renderToString } from 'vue/server-renderer'
  console.log(await renderToString(h(Button, () => 'Save')))`

// Each needs what docs/install.md says.
test.concurrent.for([
  ['npm', [url]],
  ['pnpm', [`--allow-build=plinth-vue@${url}`, url]],
  ['Yarn 1', [url], { YARN_IGNORE_ENGINES: 'true' }],
])('%s builds it from a git URL', async ([manager, args, env], { expect, onTestFinished }) => {
  const { folder, add } = await createProject(manager, { onFinished: onTestFinished })
  await add([...args, 'vue'], env)

  const { stdout } = await run(folder, [process.execPath, '--input-type=module', '--eval', RENDER])
  expect(stdout).toMatch(/^<button.*>Save<\/button>/)
  for (const file of ['dist/index.d.ts', 'docs/install.md'])
    expect(existsSync(join(folder, 'node_modules/plinth-vue', file)), file).toBe(true)
})
