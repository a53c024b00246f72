// @vitest-environment node
import { join } from 'node:path'
import { HeadlessUiResolver } from 'unplugin-vue-components/resolvers'
import components from 'unplugin-vue-components/rollup'
import { expect, onTestFinished, test, vi } from 'vitest'
import { appFolder } from '../test/package/appFolder.js'
import { PlinthResolver } from './resolver.js'

test('it resolves parts, under a prefix if given, and nothing else', () => {
  const resolve = (options) =>
    ['MenuRoot', 'PMenuRoot', 'Menu', 'useMenu', 'PButton'].map(
      (tag) => PlinthResolver(options).resolve(tag)?.name,
    )
  expect(resolve()).toEqual(['MenuRoot', undefined, undefined, undefined, undefined])
  expect(resolve({ prefix: 'P' })).toEqual([undefined, 'MenuRoot', undefined, undefined, 'Button'])
})

/** Where unplugin-vue-components imports each tag from, in an app that has these files. */
async function sourcesOf(tags, files, options) {
  const folder = appFolder(files)
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder)
  onTestFinished(() => cwd.mockRestore())
  const plugin = components({ dts: false, resolvers: [PlinthResolver(options), HeadlessUiResolver()] })
  const sources = []
  for (const tag of tags) {
    const result = await plugin.transform(`_resolveComponent("${tag}")`, join(folder, 'src/App.vue'))
    sources.push(result?.code.match(/from '(.+?)'/)?.[1].replace(folder, '.'))
  }
  return sources
}

test("the app's own components win, and a common name is left for Vue to resolve", async () => {
  const files = { 'src/components/Input.vue': '', 'src/components/DialogRoot.vue': '' }
  expect(
    await sourcesOf(['Input', 'DialogRoot', 'Form', 'FieldRoot'], files, { include: ['Input'] }),
  ).toEqual(['./src/components/Input.vue', './src/components/DialogRoot.vue', undefined, 'plinth-vue'])
})

test('a dotted tag is not resolved, as it needs an import of its family', async () => {
  expect(await sourcesOf(['Menu.Root', 'MenuRoot'], {})).toEqual([undefined, 'plinth-vue'])
})

test("another library's resolver keeps its names from later in the list, unless they are included", async () => {
  const files = { 'package.json': { dependencies: { '@headlessui/vue': '*' } } }
  const tags = ['DialogTitle', 'RadioGroup', 'DialogDescription', 'MenuItem']
  expect(await sourcesOf(tags, files, { include: ['DialogDescription'] })).toEqual([
    '@headlessui/vue',
    '@headlessui/vue',
    'plinth-vue',
    'plinth-vue',
  ])
})

test('a later family is resolved, except for a name that the app registers itself', async () => {
  const files = { 'src/main.js': "app.component('PaginationItem', Own)" }
  vi.spyOn(console, 'info').mockImplementation(() => {})
  expect(await sourcesOf(['PaginationItem', 'PaginationRoot', 'FileUploadRoot'], files)).toEqual([
    undefined,
    'plinth-vue',
    'plinth-vue',
  ])
})
