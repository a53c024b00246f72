// @vitest-environment node
import { describe, expect, test } from 'vitest'
import { sizeOf as measure } from '../bench/bundle.js'
import { leastParts, wholeFamilies } from '../bench/families.js'

const built = new Map()
/** A build takes a moment, so each is made once. */
const sizeOf = (names) => built.get(names) ?? built.set(names, measure(names)).get(names)

const OPTIONAL = /viewport\/|viewportView|pointArrow|useBareTriggers|sharedOptions|vaporRefs/

describe.each([
  {
    name: 'Menu',
    budget: 21,
    ceiling: 28.7,
    strangers:
      /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList\/|Submenus|itemData|indexItems/,
  },
  {
    name: 'PreviewCard',
    budget: 16,
    ceiling: 20.7,
    strangers: /useMenu|collection|panel|useTooltip/,
  },
  {
    name: 'Dialog',
    budget: 9,
    ceiling: 15.7,
    strangers: /useMenu|useDrawer|useAlertDialog|usePopover|useToast|swipe|hover|anchor|collection/,
  },
  {
    name: 'Tooltip',
    budget: 16,
    ceiling: 21.6,
    strangers: /useMenu|usePreviewCard|panel|collection/,
  },
  {
    name: 'Checkbox',
    budget: 6,
    ceiling: 7.6,
    strangers: /useField|useForm|useCheckboxGroup|useRadio|textInput|number|collection|layers/,
  },
  {
    name: 'Select',
    budget: 24,
    ceiling: 31.5,
    strangers: /useMenu|useCombobox|useField|panel|folderFor/,
  },
  {
    name: 'Combobox',
    budget: 26,
    ceiling: 33.6,
    strangers: /useMenu|useSelect|useAutocomplete|useField|panel/,
  },
])('the fewest parts of $name', ({ name, budget, ceiling, strangers }) => {
  const [exports] = leastParts[name].plinth

  test('bring no other family or unused behaviour, and Floating UI only if anchored', async () => {
    const { included } = await sizeOf(exports)
    expect(included.filter((id) => strangers.test(id) || OPTIONAL.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(!['Dialog', 'Checkbox'].includes(name))
  })

  // All are over budget, as docs/performance.md says. Once one is not, this fails, and the ceiling can go.
  test.fails(`stay within their budget of ${budget} kB`, async () => {
    expect((await sizeOf(exports)).kB).toBeLessThanOrEqual(budget)
  })

  test(`grow no further than ${ceiling} kB`, async () => {
    expect((await sizeOf(exports)).kB).toBeLessThanOrEqual(ceiling)
  })
})

/** In kB, just above what every part of each family comes to. */
const CEILINGS = {
  Accordion: 7.7,
  AlertDialog: 16.1,
  Autocomplete: 36.2,
  Avatar: 4,
  Button: 2.2,
  Checkbox: 7.7,
  CheckboxGroup: 4.9,
  Collapsible: 7,
  Combobox: 37.4,
  ContextMenu: 34.9,
  Dialog: 15.9,
  Drawer: 20.3,
  Field: 11.2,
  Fieldset: 2.9,
  Form: 2.4,
  Input: 5.3,
  Menu: 34.2,
  Menubar: 4.9,
  Meter: 3.5,
  NavigationMenu: 27.5,
  NumberField: 12.5,
  OTPField: 8.2,
  Popover: 28,
  PreviewCard: 22.9,
  Progress: 3.6,
  Radio: 9.9,
  ScrollArea: 6.9,
  Select: 33.8,
  Separator: 1.6,
  Slider: 10.4,
  Switch: 6.5,
  Tabs: 10.4,
  Toast: 25.3,
  Toggle: 3.6,
  ToggleGroup: 5.8,
  Toolbar: 5.8,
  Tooltip: 23.8,
}

test.each(Object.entries(wholeFamilies))('the whole of %s grows no further', async (family, { plinth }) => {
  expect((await sizeOf(plinth[0])).kB).toBeLessThanOrEqual(CEILINGS[family])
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
