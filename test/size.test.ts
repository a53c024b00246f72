// @vitest-environment node
import { describe, expect, test } from 'vitest'
import { sizeOf } from '../bench/bundle.js'
import { libraries } from '../bench/libraries.js'

const { menu, card, dialog, tooltip, checkbox, select, combobox } = libraries.plinth.sizes

const OPTIONAL = /viewport\/|viewportView|pointArrow|useBareTriggers|sharedOptions|vaporRefs/

describe.each([
  {
    name: 'menu',
    exports: menu,
    budget: 21,
    ceiling: 28.7,
    strangers:
      /useContextMenu|useMenubar|useMenuFilter|usePreviewCard|useList\/|Submenus|itemData|indexItems/,
  },
  {
    name: 'card',
    exports: card,
    budget: 16,
    ceiling: 20.7,
    strangers: /useMenu|collection|panel|useTooltip/,
  },
  {
    name: 'dialog',
    exports: dialog,
    budget: 9,
    ceiling: 15.7,
    strangers: /useMenu|useDrawer|useAlertDialog|usePopover|useToast|swipe|hover|anchor|collection/,
  },
  {
    name: 'tooltip',
    exports: tooltip,
    budget: 16,
    ceiling: 21.6,
    strangers: /useMenu|usePreviewCard|panel|collection/,
  },
  {
    name: 'checkbox',
    exports: checkbox,
    budget: 6,
    ceiling: 7.4,
    strangers: /useField|useForm|useCheckboxGroup|useRadio|textInput|number|collection|layers/,
  },
  {
    name: 'select',
    exports: select,
    budget: 24,
    ceiling: 31.5,
    strangers: /useMenu|useCombobox|useField|panel|folderFor/,
  },
  {
    name: 'combobox',
    exports: combobox,
    budget: 26,
    ceiling: 33.5,
    strangers: /useMenu|useSelect|useAutocomplete|useField|panel/,
  },
])("the $name's parts", ({ name, exports, budget, ceiling, strangers }) => {
  test('bring no other family or unused behaviour, and Floating UI only if anchored', async () => {
    const { included } = await sizeOf(...exports)
    expect(included.filter((id) => strangers.test(id) || OPTIONAL.test(id))).toEqual([])
    expect(included.some((id) => id.includes('@floating-ui'))).toBe(!['dialog', 'checkbox'].includes(name))
  })

  // All are over budget, as docs/performance.md says. Once one is not, this fails, and the ceiling can go.
  test.fails(`stay within their budget of ${budget} kB`, async () => {
    expect((await sizeOf(...exports)).kB).toBeLessThanOrEqual(budget)
  })

  test(`grow no further than ${ceiling} kB`, async () => {
    expect((await sizeOf(...exports)).kB).toBeLessThanOrEqual(ceiling)
  })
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
