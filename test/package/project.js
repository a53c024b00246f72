import { execFile } from 'node:child_process'
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { launchChromium } from '../browser/harness/chromium.js'

// As in a user's shell: without what npm and Vitest have set for this checkout.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV|TEST$)/.test(name),
  ),
)

async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, {
      cwd,
      env: { ...env, NUXT_TELEMETRY_DISABLED: '1' },
      maxBuffer: 1e8,
    })
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')}\n${cause.stdout}${cause.stderr}`, { cause })
  }
}

export const SOURCES = {
  async 'npm pack'(folder) {
    const { stdout } = await run('.', 'npm', 'pack', '--silent', '--pack-destination', folder)
    return join(folder, stdout.trim().split('\n').at(-1))
  },
  'a git URL': () => `git+file://${process.cwd()}`,
}

/** Copies a fixture out of the checkout, and installs Plinth and these packages in it. */
export async function createProject(fixture, source, packages) {
  const folder = await mkdtemp(join(tmpdir(), 'plinth-user-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  await cp(new URL(fixture, import.meta.url), folder, { recursive: true })
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }')

  // The versions that the project itself is tested with, so that a release elsewhere cannot fail this one.
  const locked = JSON.parse(await readFile('package-lock.json', 'utf8')).packages
  const versioned = packages.map((name) =>
    locked[`node_modules/${name}`] ? `${name}@${locked[`node_modules/${name}`].version}` : name,
  )
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', await SOURCES[source](folder), ...versioned)
  return { folder, npx: (...args) => run(folder, 'npx', '--no', '--', ...args) }
}

/** Opens each named menu in Chromium and picks from it, with no warning on the way. */
export async function expectMenusToWork(url, names) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const problems = []
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  await page.goto(url)
  await page.locator('[data-ready=true]').waitFor({ state: 'attached' })

  for (const name of names) {
    await page.getByRole('button', { name }).click()
    await page.getByRole('menu', { name }).getByRole('menuitem', { name: 'Copy' }).click()
    await page.getByRole('menu').waitFor({ state: 'detached' })
    expect(await page.locator('output').textContent()).toBe(`${name}: Copy`)
  }
  expect(problems).toEqual([])
}
