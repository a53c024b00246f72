// @vitest-environment node
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { appFolder } from '../test/package/appFolder.js'
import { componentNames, composableNames } from './exports.js'
import { offeredComponents } from './offer.js'
import { PRIORITY_NAMES } from './priorityNames.js'

beforeEach(() => void vi.spyOn(console, 'info').mockImplementation(() => {}))

function withheld(options, folder = appFolder()) {
  const offered = offeredComponents(options, [folder])
  return componentNames.filter((name) => !offered.includes(name)).sort()
}
const appWith = (name, field = 'dependencies') => appFolder({ 'package.json': { [field]: { [name]: '*' } } })

test('the common names need a prefix, or include', () => {
  expect(withheld({})).toEqual([
    'CheckboxGroup',
    'ConfigProvider',
    'Form',
    'Input',
    'Primitive',
    'RadioGroup',
    'Toggle',
    'ToggleGroup',
    'VisuallyHidden',
  ])
  expect(withheld({ prefix: 'P' })).toEqual([])
  expect(withheld({ include: ['Form'] })).toEqual(withheld({}).filter((name) => name !== 'Form'))
})

test('exclude withholds any name, even an included one', () => {
  const exclude = ['Button', 'DialogRoot', 'Form']
  expect(withheld({ prefix: 'P', include: ['Form'], exclude })).toEqual(exclude)
})

test('every original name is offered, whatever else the app has', () => {
  const offered = [
    ...offeredComponents({}, [appWith('reka-ui'), appWith('@headlessui/vue')]),
    ...composableNames,
  ]
  expect(offered).toEqual(expect.arrayContaining([...PRIORITY_NAMES]))
})

test.each([
  ['reka-ui', 'dependencies', ['DialogRoot', 'DialogPopup', 'SliderRoot'], 'OTPFieldRoot'],
  ['radix-vue', 'devDependencies', ['DialogTitle', 'ToastRoot'], 'MenuViewport'],
  ['@ark-ui/vue', 'peerDependencies', ['FieldRoot', 'DrawerRoot'], 'PreviewCardViewport'],
  ['primevue', 'dependencies', ['SplitterPanel', 'StepperRoot'], 'RatingRoot'],
  ['@headlessui/vue', 'optionalDependencies', ['DialogTitle', 'DialogRoot'], 'SliderRoot'],
])('%s in %s keeps its families, short of a prefix or include', (rival, field, theirs, ours) => {
  const folder = appWith(rival, field)
  expect(withheld({}, folder)).toEqual(expect.arrayContaining(theirs))
  expect(withheld({}, folder)).not.toContain(ours)
  expect(withheld({ include: [theirs[0]] }, folder)).not.toContain(theirs[0])
  expect(withheld({ prefix: 'P' }, folder)).toEqual([])
})

test('the build is told which components a rival keeps, and how to get them', () => {
  const folder = appWith('@headlessui/vue')
  withheld({})
  withheld({ prefix: 'P' }, folder)
  expect(console.info).not.toHaveBeenCalled()

  withheld({ include: ['SwitchRoot'] }, folder)
  expect(console.info.mock.calls).toEqual([
    [
      expect.stringMatching(
        /@headlessui\/vue: Combobox\*, Dialog\*, Listbox\*, Popover\*, SwitchThumb\. .*prefix.*include/,
      ),
    ],
  ])
})

test('only the nearest package.json counts', () => {
  const folder = appFolder({
    'package.json': { dependencies: { 'reka-ui': '*' } },
    'other/package.json': '\uFEFF{}',
  })
  expect(withheld({}, join(folder, 'src'))).toContain('DialogRoot')
  expect(withheld({}, join(folder, 'other'))).not.toContain('DialogRoot')
})

test('an app whose package.json cannot be read may have any rival', () => {
  expect(withheld({}, appFolder({ 'package.json': '{' }))).toEqual(withheld({}, appWith('reka-ui')))
})

test.each([
  [{ include: ['Nope'] }, /`include` has 'Nope', which is not one of Plinth's components\.$/],
  [{ include: ['useForm'] }, "`include` has 'useForm', which is not one of Plinth's components."],
  [{ exclude: ['dialog-root'] }, /`exclude` has 'dialog-root'.* Did you mean 'DialogRoot'\?/],
  [{ prefix: 'P', exclude: ['PForm'] }, "Did you mean 'Form'?"],
  [{ include: 'Form' }, '`include` must be an array of names'],
])('%j is refused', (options, message) => {
  expect(() => offeredComponents(options, [])).toThrow(message)
})

const withheldFrom = (files, options = {}) =>
  withheld(options, appFolder(files)).filter((name) => !withheld(options).includes(name))

test.each([
  [
    'src/main.ts',
    "app.component('TreeItem', Row).component(\n'stepper-next', Next)",
    ['StepperNext', 'TreeItem'],
  ],
  ['src/ui.js', 'for (const part of [RatingItem]) app.component(part.name, part)', ['RatingItem']],
  ['src/List.vue', '<script>export default { components: { PaginationItem } }</script>', ['PaginationItem']],
  ['src/widgets/splitter-panel.vue', '', ['SplitterPanel']],
  ['src/Page.vue', '<script>export default { components: { Own } }</script><TreeItem></TreeItem>', []],
  ['src/Page.ts', "import { TreeItem } from 'plinth-vue'\nexport default { components: { TreeItem } }", []],
  ['src/types.ts', 'export interface TreeItem {}', []],
  ['components.d.ts', 'components: { TreeItem }', []],
  ['node_modules/other/TreeItem.vue', '', []],
  ['src/DialogRoot.vue', '', []],
])('%s with %j keeps %j for the app', (file, code, expected) => {
  expect(withheldFrom({ [file]: code })).toEqual(expected)
})

test("the app's own name is found under a prefix too, the build is told where, and include overrides it", () => {
  const files = { 'src/PTreeItem.vue': '', 'src/TreeRoot.vue': '' }
  expect(withheldFrom(files, { prefix: 'P' })).toEqual(['TreeItem'])
  expect(console.info.mock.calls).toEqual([
    [expect.stringMatching(/its own: PTreeItem \(.*PTreeItem\.vue\)\. .*include/)],
  ])
  expect(withheldFrom(files, { include: ['TreeRoot'] })).toEqual([])
})
