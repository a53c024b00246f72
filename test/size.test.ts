// @vitest-environment node
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { sizeOf as measure } from '../bench/bundle.js'
import { leastParts, wholeFamilies } from '../bench/families.js'

const built = new Map()
/** A build takes a moment, so each is made once. */
const sizeOf = (names) => built.get(names) ?? built.set(names, measure(names)).get(names)

const PERFORMANCE = readFileSync('docs/performance.md', 'utf8')

/** Plinth's figure in a row of one of the manual's tables. */
const statedSize = (table, row) =>
  Number(PERFORMANCE.split(`| ${table} `)[1].match(new RegExp(`^\\| ${row} +\\| +([\\d.]+)`, 'm'))[1])

/** The manual's figure is the ceiling, so nothing grows unnoticed. `npm run bench:sizes` prints the new ones. */
async function expectStatedSize(exports, stated) {
  const { kB } = await sizeOf(exports)
  expect(Math.abs(kB - stated), `${kB} kB, and not ${stated}`).toBeLessThanOrEqual(0.1)
}

const OPTIONAL = /viewport\/|viewportView|pointArrow|useBareTriggers|sharedOptions|vaporRefs/

describe.each([
  {
    name: 'Menu',
    budget: 21,
    strangers:
      /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList\/|Submenus|itemData|indexItems/,
  },
  {
    name: 'PreviewCard',
    budget: 16,
    strangers: /useMenu|collection|src\/navigation|src\/dialog\/|useTooltip/,
  },
  {
    name: 'Dialog',
    budget: 9,
    strangers:
      /useMenu|useDrawer|useAlertDialog|usePopover|useToast|swipe|hover|anchor|collection|src\/navigation/,
  },
  {
    name: 'Tooltip',
    budget: 16,
    strangers: /useMenu|usePreviewCard|src\/dialog\/|collection|src\/navigation/,
  },
  {
    name: 'Checkbox',
    budget: 6,
    strangers:
      /useField|useForm|useCheckboxGroup|useRadio|textInput|number|collection|src\/navigation|layers/,
  },
  {
    name: 'Select',
    budget: 24,
    strangers: /useMenu|useCombobox|useField|src\/dialog\/|foldingForLocale/,
  },
  {
    name: 'Combobox',
    budget: 26,
    strangers: /useMenu|useSelect|useAutocomplete|useField|src\/dialog\//,
  },
])('the fewest parts of $name', ({ name, budget, strangers }) => {
  const [exports] = leastParts[name].plinth

  test('bring no other family or unused behaviour, and Floating UI only if anchored', async () => {
    const { included } = await sizeOf(exports)
    expect(included.filter((id) => strangers.test(id) || OPTIONAL.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(!['Dialog', 'Checkbox'].includes(name))
  })

  // All are over budget, as docs/performance.md says. Once one is not, this fails.
  test.fails(`stay within their budget of ${budget} kB`, async () => {
    expect((await sizeOf(exports)).kB).toBeLessThanOrEqual(budget)
  })

  test('are as large as the manual says', () =>
    expectStatedSize(exports, statedSize('The fewest parts', name)))
})

test.each(Object.entries(wholeFamilies))(
  'the whole of %s is as large as the manual says',
  (family, { plinth }) => expectStatedSize(plinth[0], statedSize('Every part', family)),
)

test("the README's sizes and ratios are the manual's", () => {
  const readme = readFileSync('README.md', 'utf8')
  const sizes = ['Menu', 'Dialog'].map((name) => `${statedSize('The fewest parts', name).toFixed(1)} kB`)
  expect(readme.match(/[\d.]+ kB/g)).toEqual(sizes)
  for (const ratio of readme.match(/[\d.]+×/g)) expect(PERFORMANCE).toContain(ratio)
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
  expect((await sizeOf(name)).included.filter((id) => id.includes('@floating-ui'))).toEqual([])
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
  const { included } = await sizeOf(names)
  const families = included.flatMap((id) => id.match(/(?<=composables\/)\w+|@floating-ui/) ?? [])
  expect([...new Set(families)].sort()).toEqual(own)
})
