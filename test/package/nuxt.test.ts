import { spawn } from 'node:child_process'
import { cp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../browser/harness/freePort.js'
import { createProject, expectMenusToWork, openApp } from './project.js'
import { env } from './run.js'

/** Uses `import * as Menu from 'plinth-vue/menu'`. The Vite app has the same file. */
const ENTRY_MENU = 'app/components/EntryMenu.vue'

const CLASH = /Duplicated imports|Overriding|Two component files/

/** The server's language is English. The module's options make the form German there too. */
async function expectGermanForm(url, html) {
  for (const text of ['aria-roledescription="Zahlenfeld"', 'aria-label="Mehr"', '0,5'])
    expect(html).toContain(text)
  const { page, problems } = await openApp(url, { locale: 'de-DE' })
  const form = page.getByRole('form', { name: 'Bestellung' })
  const expectText = (tag) => expect.poll(() => form.locator(tag).allInnerTexts(), { timeout: 10_000 })
  const weight = form.getByRole('textbox', { name: 'Gewicht' })
  expect(await weight.inputValue()).toBe('1.234,5')

  await form.getByRole('button', { name: 'Senden' }).click()
  await expectText('b').toEqual(['Dieses Feld ist erforderlich.', expect.stringContaining('Zu klein')])
  await form.getByLabel('Ort').pressSequentially('Bi')
  await form.getByLabel('Postleitzahl').fill('53111')
  await expectText('b').toEqual(['Geben Sie mindestens 3 Zeichen ein.'])
  await form.getByLabel('Ort').fill('Bielefeld')
  await expectText('b').toEqual(['Dorthin liefern wir nicht.'])

  await form.getByLabel('Ort').fill('Bonn')
  await weight.fill('2.000,25')
  await weight.press('Enter')
  const order = { address: { city: 'Bonn', postcode: 53111 }, weight: 2000.25, share: 0.5 }
  await expectText('samp').not.toEqual([''])
  expect(JSON.parse(await form.locator('samp').innerText())).toEqual(order)
  expect(problems).toEqual([])
}

test('a Nuxt app auto-imports it, keeps its own names, renders in German on the server and hydrates', async () => {
  const { folder, addTarball, exec } = await createProject('npm', { fixture: 'nuxt-app' })
  await cp(new URL('vite-app/EntryMenu.vue', import.meta.url), join(folder, ENTRY_MENU))
  await addTarball([
    // The last Nuxt that supports Node 20.
    'nuxt@4.4.5',
    'vue',
    'typescript',
    'vue-tsc',
    'zod',
    '@vee-validate/nuxt@4.15.1',
    '@vueuse/nuxt@14.4.0',
  ])
  async function nuxt(...args) {
    const { stdout, stderr } = await exec('nuxt', ...args)
    expect(stdout + stderr).not.toMatch(CLASH)
    return stdout + stderr
  }

  // The generated declarations show where each name comes from, so each order of modules needs no build of its
  // own.
  for (const order of ['first', 'last']) {
    await nuxt('prepare', '--envName', order)
    const read = (file) => readFile(join(folder, '.nuxt', file), 'utf8')
    const declarations = (await read('components.d.ts')) + (await read('types/imports.d.ts'))
    for (const [name, source] of Object.entries({
      Form: 'vee-validate',
      useForm: 'vee-validate',
      useField: 'vee-validate',
      useToggle: '@vueuse/core',
      Input: 'app/components/Input',
      Button: 'app/components/Button',
      useToast: 'app/composables/useToast',
      useBadge: 'app/composables/useBadge',
      RadioGroup: 'plinth-vue',
      useSlider: 'plinth-vue',
      useForwardProps: 'plinth-vue',
    }))
      expect(
        declarations.match(new RegExp(`const ${name}:.*`, 'g')),
        `${name}, with Plinth ${order}`,
      ).toEqual([expect.stringContaining(source)])
  }

  // Checks that one file with Nuxt's own compiler options. The app's other files are not written with types.
  const tsconfig = { extends: './.nuxt/tsconfig.app.json', include: [ENTRY_MENU] }
  await writeFile(join(folder, 'tsconfig.entry.json'), JSON.stringify(tsconfig))
  await exec('vue-tsc', '--noEmit', '-p', 'tsconfig.entry.json')

  await nuxt('build')
  const port = await freePort()
  const server = spawn(process.execPath, ['.output/server/index.mjs'], {
    cwd: folder,
    env: { ...env, HOST: '127.0.0.1', PORT: port, LC_ALL: 'en_US.UTF-8' },
  })
  onTestFinished(() => void server.kill())
  const url = `http://127.0.0.1:${port}/`
  const html = await vi.waitFor(async () => (await fetch(url)).text(), { timeout: 60_000 })

  const sources = [...html.matchAll(/data-from="(.*?)">(\w+)/g)].map(([, source, name]) => [name, source])
  expect(Object.fromEntries(sources)).toEqual({
    Form: 'vee-validate',
    useForm: 'vee-validate',
    useField: 'vee-validate',
    useToggle: 'vueuse',
    Input: 'app',
    DialogRoot: 'app',
    Button: 'app',
    useToast: 'app',
    useBadge: 'app',
    PopoverRoot: 'layer',
    useDrawer: 'layer',
    Toggle: 'plugin',
    TooltipRoot: 'plugin',
  })

  const tagWith = (attribute) => html.match(new RegExp(`<[^>]*${attribute}[^>]*>`))?.[0]
  expect(tagWith('role="checkbox"')).toContain('aria-checked="true"')
  expect(html).toMatch(/<label[^>]*>(<!--.*?-->)*Agree/)
  expect(tagWith('data-slider')).toContain('role="group"')
  expect(tagWith('name="prefixed"')).toMatch(/^<input/)
  expect(html.match(/aria-haspopup="menu"/g)).toHaveLength(4)
  await expectMenusToWork(url, ['Edit', 'Parts', 'Unprefixed', 'Entry'])
  await expectGermanForm(url, html)

  // The module reads only the app's package.json, so Reka UI need not be installed.
  const file = join(folder, 'package.json')
  const manifest = JSON.parse(await readFile(file, 'utf8'))
  await writeFile(file, JSON.stringify({ ...manifest, optionalDependencies: { 'reka-ui': '*' } }))
  expect(await nuxt('prepare', '--envName', 'first')).toMatch(/not auto-imported.*reka-ui.*Dialog\*.*prefix/)
})
