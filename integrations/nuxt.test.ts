// @vitest-environment node
import { expect, test, vi } from 'vitest'
import { appFolder } from '../test/package/appFolder.js'
import plinth from './nuxt.js'

/** Installs the modules, and calls their hooks in Nuxt's order. `scanned` is what the app's folders hold. */
function start(modules, options = {}, scanned = [], scannedImports = []) {
  const hooks = {}
  const nuxt = { options, hook: (name, callback) => (hooks[name] ??= []).push(callback) }
  function call(name, list) {
    for (const callback of hooks[name] ?? []) callback(list)
    return list
  }
  for (const module of modules) module({}, nuxt)
  call('modules:done')
  call('ready')
  const components = call('components:extend', scanned)
  const imports = call('imports:extend', scannedImports)
  return {
    sourcesOf: (name) => components.filter((each) => each.pascalName === name).map((each) => each.filePath),
    importSourcesOf: (name) =>
      imports.filter((each) => (each.as ?? each.name) === name).map((each) => each.from),
    importOf: (name) => imports.find((each) => each.name === name),
  }
}

test("an original name is added as it is, unless it is the app's own", () => {
  const { sourcesOf, importOf } = start([plinth], {}, [{ pascalName: 'Button', filePath: 'app' }])
  expect(sourcesOf('Button')).toEqual(['app'])
  expect(sourcesOf('Separator')).toEqual(['plinth-vue'])
  expect(importOf('useMenu')).toEqual({ name: 'useMenu', from: 'plinth-vue' })
})

test("an original composable gives way to the app's and a layer's, but not to a library's", () => {
  const [app, layer] = [appFolder(), appFolder()]
  const scanned = [
    { name: 'default', as: 'useMenu', from: `${app}/app/composables/useMenu.ts` },
    { name: 'useButton', from: `${layer}/composables/useButton.ts` },
    { name: 'useList', from: `${app}/node_modules/other/index.js` },
  ]
  const [menu, button, list] = scanned.map(({ from }) => from)
  const { importSourcesOf } = start([plinth], { _layers: [{ cwd: app }, { cwd: layer }] }, [], scanned)
  expect(['useMenu', 'useButton', 'useList'].map(importSourcesOf)).toEqual([
    [menu],
    [button],
    [list, 'plinth-vue'],
  ])
})

test.each(['useForm', 'useForwardProps', 'useStepper', 'useFileUpload', 'usePagination'])(
  '%s, a later name, ranks below that of any layer',
  (name) => {
    expect(start([plinth]).importOf(name).priority).toBeLessThan(-1000)
  },
)

test.each(['', 'P'])(
  'with the prefix %j, later components give way to the app and to every module',
  (prefix) => {
    const add = (nuxt, name) =>
      nuxt.hook('components:extend', (list) => list.push({ pascalName: prefix + name, filePath: 'module' }))
    const { sourcesOf } = start(
      [
        (_, nuxt) => add(nuxt, 'ToastRoot'),
        plinth,
        (_, nuxt) => add(nuxt, 'Form'),
        (_, nuxt) => nuxt.hook('modules:done', () => add(nuxt, 'SliderRoot')),
      ],
      { plinth: { prefix, include: ['Form', 'Input'] } },
      [{ pascalName: `${prefix}DialogRoot`, filePath: 'app', mode: 'client' }],
    )
    expect(
      ['DialogRoot', 'ToastRoot', 'Form', 'SliderRoot', 'Input'].map((name) => sourcesOf(prefix + name)),
    ).toEqual([['app'], ['module'], ['module'], ['module'], ['plinth-vue']])
  },
)

test("a layer's rival library keeps its names", () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const layer = appFolder({ 'package.json': { dependencies: { '@headlessui/vue': '*' } } })
  const { sourcesOf } = start([plinth], { _layers: [{ cwd: appFolder() }, { cwd: layer }] })
  expect(info).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('@headlessui/vue'))
  expect(sourcesOf('DialogTitle')).toEqual([])
  expect(sourcesOf('SliderRoot')).toEqual(['plinth-vue'])
})

test('exclude takes components and composables, and nothing else', () => {
  const { sourcesOf, importOf } = start([plinth], { plinth: { exclude: ['DialogRoot', 'useToast'] } })
  expect(sourcesOf('DialogRoot')).toEqual([])
  expect(importOf('useToast')).toBeUndefined()
  expect(() => start([plinth], { plinth: { exclude: ['useNope'] } })).toThrow(
    "`exclude` has 'useNope', which is not one of Plinth's components or composables.",
  )
})
