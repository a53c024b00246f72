// @vitest-environment node
// @module-tag slow
import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { buildPackage } from '../bench/builtPackage.js'
import { commonFamilies, leastParts, wholeFamilies } from '../bench/families.js'
import { componentUsing, sizeOf as measure } from '../bench/sizeOf.js'

let built
beforeAll(async () => {
  built = await buildPackage()
  return built.remove
}, 120_000)

const sizes = new Map()

/** What a compiled component that uses these exports of the built package costs. Each bundle is made once. */
function sizeOf(names) {
  const key = names.join()
  if (!sizes.has(key)) sizes.set(key, measure(componentUsing(names), built))
  return sizes.get(key)
}

const PERFORMANCE = readFileSync('docs/performance.md', 'utf8')

/** Plinth's figure in a row of one of the manual's tables. */
const statedSize = (table, row) =>
  Number(PERFORMANCE.split(`| ${table} `)[1].match(new RegExp(`^\\| ${row} +\\| +([\\d.]+)`, 'm'))[1])

/**
 * The size must match the manual's figure, so that nothing grows unnoticed. `npm run bench:sizes` prints the new
 * figures.
 */
async function expectStatedSize(names, stated) {
  const { kB } = await sizeOf(names)
  expect(Math.abs(kB - stated), `${kB} kB, and not ${stated}`).toBeLessThanOrEqual(0.1)
}

const OPTIONAL =
  /viewport\/|viewportView|pointArrow|useTriggerProps|sharedOptions|vaporRefs|config\/(?!findConfig)|locales\//

describe.each([
  {
    name: 'Menu',
    unwanted:
      /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList\/|Submenus|itemData|indexItems|src\/selection|(grid|tree)Layout/,
  },
  {
    name: 'PreviewCard',
    unwanted: /useMenu|collection|src\/navigation|src\/dialog\/|useTooltip/,
  },
  {
    name: 'Dialog',
    unwanted:
      /useMenu|useDrawer|useAlertDialog|usePopover|useToast|swipe|hover|anchor|collection|src\/navigation/,
  },
  {
    name: 'Tooltip',
    unwanted: /useMenu|usePreviewCard|src\/dialog\/|collection|src\/navigation/,
  },
  {
    name: 'Checkbox',
    unwanted: /useField|useForm|useCheckboxGroup|useRadio|textInput|number|collection|src\/navigation|layers/,
  },
  {
    name: 'Select',
    unwanted:
      /useMenu|useCombobox|useField|src\/dialog\/|foldingForLocale|src\/chips|RangeSelection|(grid|tree)Layout/,
  },
  {
    name: 'Combobox',
    unwanted: /useMenu|useSelect|useAutocomplete|useField|src\/dialog\//,
  },
])('the fewest parts of $name', ({ name, unwanted }) => {
  const names = leastParts[name].plinth

  test('bring no other family or unused behaviour, and Floating UI only if anchored', async () => {
    const { included } = await sizeOf(names)
    expect(included.filter((id) => unwanted.test(id) || OPTIONAL.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(!['Dialog', 'Checkbox'].includes(name))
  })

  test('cost no more with dotted names than with flat ones', async () => {
    const [dotted, flat] = [await sizeOf(names), await sizeOf(names.map((each) => each.replace('.', '')))]
    expect(new Set(dotted.included)).toEqual(new Set(flat.included))
    // The same files are bundled in a different order, which changes the gzip size by about 0.1 kB.
    expect(dotted.kB).toBeLessThanOrEqual(flat.kB + 0.2)
  })

  test('are as large as the manual says', () => expectStatedSize(names, statedSize('The fewest parts', name)))
})

test.each(Object.entries(wholeFamilies))(
  'the whole of %s is as large as the manual says',
  (family, { plinth }) => expectStatedSize(plinth, statedSize('Every part', family)),
)

test('a part that is kept in a variable, as a cast leaves it, brings no other part', async () => {
  const plain = componentUsing(['Select.Root', 'Select.Item'])
  const cast = `${plain.replace('Select.Item', 'Item')}\nconst Item = Select.Item`
  expect(cast).not.toContain(plain)
  const [before, after] = [await measure(plain, built), await measure(cast, built)]
  expect(new Set(after.included)).toEqual(new Set(before.included))
})

test('twelve families together are as large as the manual says', () =>
  expectStatedSize(commonFamilies.plinth, statedSize('Together', 'Twelve families')))

test("the README's sizes and ratios are the manual's", () => {
  const readme = readFileSync('README.md', 'utf8')
  const sizes = ['Menu', 'Dialog'].map((name) => `${statedSize('The fewest parts', name).toFixed(1)} kB`)
  expect(readme.match(/[\d.]+ kB/g)).toEqual(sizes)
  for (const ratio of readme.match(/[\d.]+×/g)) expect(PERFORMANCE).toContain(ratio)
})

test('a navigation menu without a positioner brings no Floating UI, and is under 18 kB', async () => {
  const parts = ['Root', 'List', 'Item', 'Trigger', 'Icon', 'Content', 'Link', 'Viewport']
  const { kB, included } = await sizeOf(parts.map((part) => `NavigationMenu.${part}`))
  expect(included.filter((id) => id.includes('@floating-ui'))).toEqual([])
  expect(kB).toBeLessThan(18)
})

test.each([
  'mergeProps',
  'useList',
  'useRender',
  'SwitchUnstyled',
  'Button',
  'useDrawer',
  'ToastProvider, ToastViewport, ToastRoot',
])('%s brings no Floating UI', async (name) => {
  expect((await sizeOf(name.split(', '))).included.filter((id) => id.includes('@floating-ui'))).toEqual([])
})

test.each([
  ['Input', ['useInput']],
  ['Form', ['useForm']],
  ['FieldRoot, FieldLabel, FieldError', ['useField', 'useForm']],
  ['SwitchRoot', []],
  ['RadioGroup, RadioRoot', ['useRadioGroup']],
  ['Toggle', ['useToggle']],
  ['NumberFieldRoot, NumberFieldInput', ['useNumberField']],
  ['SliderRoot, SliderThumb', ['useSlider']],
  ['OTPFieldRoot, OTPFieldInput', ['useOTPField']],
  ['Calendar', ['useCalendar']],
  ['DateField', []],
  ['TimeField', []],
  ['DatePicker', ['@floating-ui', 'useCalendar', 'useDatePicker']],
  ['Listbox', ['useListbox']],
  ['Tree', ['useTree']],
  ['TagsInput', ['useTagsInput']],
  ['FileUpload', ['useFileUpload']],
  ['Pagination', ['usePagination']],
  ['Rating', ['useRating']],
  ['Splitter', ['useSplitter']],
  ['Stepper', ['useStepper']],
  ['Tabs', ['useTabs']],
  ['Accordion', ['useAccordion']],
  ['Collapsible', ['useCollapsible']],
  ['Toolbar', ['useSeparator', 'useToolbar']],
  ['NavigationMenu', ['@floating-ui', 'useNavigationMenu']],
  ['ScrollArea', ['useScrollArea']],
  ['Progress', ['useProgress']],
  ['Meter', ['useMeter']],
  ['Avatar', ['useAvatar']],
])('%s brings no other family', async (names, own) => {
  const { included } = await sizeOf(wholeFamilies[names]?.plinth ?? names.split(', '))
  const families = included.flatMap((id) => id.match(/(?<=composables\/)\w+|@floating-ui/) ?? [])
  expect([...new Set(families)].sort()).toEqual(own)
})

test('only the date families bring the date library, and none brings the rules of another calendar', async () => {
  const fromLibrary = async ({ plinth }) =>
    (await sizeOf(plinth)).included.filter((id) => id.includes('@internationalized'))
  expect(await fromLibrary(commonFamilies)).toEqual([])
  const calendars = (await fromLibrary(wholeFamilies.DatePicker)).flatMap(
    (id) => id.match(/(?<=calendars\/)\w+/) ?? [],
  )
  expect(calendars).toEqual(['GregorianCalendar'])
})

test.each([
  ['Calendar', /date\/(text|field)\//],
  ['DateField', /date\/calendar\/|src\/navigation/],
])('%s brings only its own half of a date picker', async (family, unwanted) => {
  expect((await sizeOf(wholeFamilies[family].plinth)).included.filter((id) => unwanted.test(id))).toEqual([])
})
