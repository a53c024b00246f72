import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, inject, onTestFinished } from 'vitest'
import { launchChromium } from '../browser/harness/chromium.js'
import { MANAGERS } from './managers.js'
import { run } from './run.js'

const { packages: locked } = JSON.parse(await readFile('package-lock.json', 'utf8'))

/**
 * Adds the version from our lockfile to a name, so that a new release of that package cannot fail these tests.
 */
function versioned(name) {
  const version = locked[`node_modules/${name}`]?.version
  return version ? `${name}@${version}` : name
}

/** A new app outside the checkout, with the files of `fixture`. A concurrent test gives its own `onTestFinished`. */
export async function createProject(manager, { fixture, onFinished = onTestFinished }) {
  const { add, exec, env: managerEnv, ownCache } = MANAGERS[manager]
  const home = await mkdtemp(join(tmpdir(), 'plinth-user-'))
  onFinished(() => rm(home, { recursive: true }))
  const folder = join(home, 'app')
  const env = { ...managerEnv, ...(ownCache && { [ownCache]: join(home, 'cache') }) }
  await mkdir(folder)
  if (fixture) await cp(new URL(fixture, import.meta.url), folder, { recursive: true })
  await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }')

  const project = {
    folder,
    add: (args, moreEnv) => run(folder, [...add, ...args.map(versioned)], { ...env, ...moreEnv }),
    exec: (...args) => run(folder, [...exec, ...args], env),
    /** Installs Plinth as docs/install.md says, and these packages. */
    async addTarball(packages) {
      const file = './plinth-vue.tgz'
      await cp(inject('tarball'), join(folder, file))
      await project.add([file, ...packages])
    },
  }
  return project
}

/** Opens an app in Chromium, and waits until it is ready. `problems` collects the page's warnings and errors. */
export async function openApp(url, options) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage(options)
  const problems = []
  page.on('console', (message) => /warn|error/.test(message.type()) && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  await page.goto(url)
  await page.locator('[data-ready=true]').waitFor({ state: 'attached' })
  return { page, problems }
}

/** Opens each named menu in Chromium and picks an item. Expects no warning or error in the page. */
export async function expectMenusToWork(url, names) {
  const { page, problems } = await openApp(url)
  for (const name of names) {
    await page.getByRole('button', { name }).click()
    await page.getByRole('menu', { name }).getByRole('menuitem', { name: 'Copy' }).click()
    await page.getByRole('menu').waitFor({ state: 'detached' })
    expect(await page.locator('output').textContent()).toBe(`${name}: Copy`)
  }
  expect(problems).toEqual([])
}
