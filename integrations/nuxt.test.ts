// @vitest-environment node
import { expect, test } from 'vitest'
import { appFolder } from '../test/package/appFolder.js'
import plinth from './nuxt.js'

/** Installs the modules, and calls their hooks in Nuxt's order. `scanned` is what the app's folders hold. */
function start(modules, options = {}, scanned = []) {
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
  const imports = call('imports:extend', [])
  return {
    sourcesOf: (name) => components.filter((each) => each.pascalName === name).map((each) => each.filePath),
    importOf: (name) => imports.find((each) => each.name === name),
  }
}

test('original names are added as they are, whatever else has them', () => {
  const { sourcesOf, importOf } = start([plinth], {}, [{ pascalName: 'Button', filePath: 'app' }])
  expect(sourcesOf('Button')).toEqual(['app', 'plinth-vue'])
  expect(importOf('useMenu')).toEqual({ name: 'useMenu', from: 'plinth-vue' })
})

test.each(['useForm', 'useForwardProps'])('%s, a later name, ranks below that of any layer', (name) => {
  expect(start([plinth]).importOf(name).priority).toBeLessThan(-1000)
})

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
  const layer = appFolder({ 'package.json': { dependencies: { '@headlessui/vue': '*' } } })
  const { sourcesOf } = start([plinth], { _layers: [{ cwd: appFolder() }, { cwd: layer }] })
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
