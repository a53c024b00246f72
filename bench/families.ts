// What is imported to measure each family's size.
import * as Plinth from '../index.js'

/** One use of each library: the names of Plinth's exports, such as `Menu.Root`, and a module for each peer. */
export interface Usage {
  plinth: string[]
  reka?: string
  ark?: string
  base?: string
  headless?: string
}

const exportsFrom = (from: string, names: string) => `export { ${names} } from '${from}'`

/** Each family, and what Reka UI and Ark UI call it. Base UI's names are ours. */
const NAMES: Record<string, [reka?: string, ark?: string]> = {
  Accordion: ['Accordion', 'Accordion'],
  AlertDialog: ['AlertDialog', 'Dialog'],
  Autocomplete: ['Autocomplete', 'Combobox'],
  Avatar: ['Avatar', 'Avatar'],
  Button: [],
  Calendar: ['Calendar, RangeCalendar', 'DatePicker'],
  Checkbox: ['CheckboxRoot, CheckboxIndicator', 'Checkbox'],
  CheckboxGroup: ['CheckboxGroupRoot', 'CheckboxGroup'],
  Collapsible: ['Collapsible', 'Collapsible'],
  Combobox: ['Combobox', 'Combobox'],
  ContextMenu: ['ContextMenu', 'Menu'],
  DateField: ['DateField, DateRangeField', 'DateInput'],
  DatePicker: ['DatePicker, DateRangePicker', 'DatePicker'],
  Dialog: ['Dialog', 'Dialog'],
  Drawer: ['Drawer', 'Drawer'],
  Field: ['Field', 'Field'],
  Fieldset: [undefined, 'Fieldset'],
  FileUpload: [undefined, 'FileUpload'],
  Form: ['Form'],
  Input: [undefined, 'FieldInput'],
  Listbox: ['Listbox', 'Listbox'],
  Menu: ['DropdownMenu', 'Menu'],
  Menubar: ['MenubarRoot'],
  Meter: [],
  NavigationMenu: ['NavigationMenu', 'NavigationMenu'],
  NumberField: ['NumberField', 'NumberInput'],
  OTPField: ['PinInput', 'PinInput'],
  Pagination: ['Pagination', 'Pagination'],
  Popover: ['Popover', 'Popover'],
  PreviewCard: ['HoverCard', 'HoverCard'],
  Progress: ['Progress', 'Progress'],
  Radio: ['RadioGroup', 'RadioGroup'],
  Rating: ['Rating', 'RatingGroup'],
  ScrollArea: ['ScrollArea', 'ScrollArea'],
  Select: ['Select', 'Select'],
  Separator: ['Separator'],
  Slider: ['Slider', 'Slider'],
  Splitter: ['Splitter', 'Splitter'],
  Stepper: ['Stepper', 'Steps'],
  Switch: ['Switch', 'Switch'],
  Tabs: ['Tabs', 'Tabs'],
  TagsInput: ['TagsInput', 'TagsInput'],
  TimeField: ['TimeField', 'DateInput'],
  Toast: ['Toast', 'Toast, Toaster, createToaster'],
  Toggle: ['Toggle', 'Toggle'],
  ToggleGroup: ['ToggleGroup', 'ToggleGroup'],
  Toolbar: ['Toolbar'],
  Tooltip: ['Tooltip', 'Tooltip'],
  Tree: ['Tree', 'TreeView'],
}

/** Reka and Ark include these components in the family's namespace. Plinth and Base UI export them separately. */
const BESIDE: Record<string, string> = {
  DatePicker: 'DatePicker, Calendar',
  Radio: 'Radio, RadioGroup',
  ToggleGroup: 'ToggleGroup, Toggle',
}

const NOT_IN_BASE_UI =
  /^(Calendar|Date|Time|Listbox|TagsInput|Tree|FileUpload|Pagination|Rating|Splitter|Stepper)/

const ARK_OWNERS: Record<string, string> = { CheckboxGroup: 'Checkbox', FieldInput: 'Field' }

const arkFolderOf = (names: string) =>
  (ARK_OWNERS[names] ?? names.split(',')[0]!).replace(/\B[A-Z]/g, '-$&').toLowerCase()

/** Every member of one of Plinth's namespaces, or a component that stands alone. */
function membersOf(name: string) {
  const exported = (Plinth as Record<string, object>)[name]!
  return 'Root' in exported ? Object.keys(exported).map((member) => `${name}.${member}`) : [name]
}

/** Every part of each family. */
export const wholeFamilies = Object.fromEntries(
  Object.entries(NAMES).map(([family, [reka, ark]]): [string, Usage] => [
    family,
    {
      plinth: (BESIDE[family] ?? family).split(', ').flatMap(membersOf),
      reka: reka && exportsFrom(reka.includes('Root') ? 'reka-ui' : 'reka-ui/namespaced', reka),
      ark: ark && exportsFrom(`@ark-ui/vue/${arkFolderOf(ark)}`, ark),
      base: NOT_IN_BASE_UI.test(family) ? undefined : exportsFrom('@base-ui/react', BESIDE[family] ?? family),
    },
  ]),
)

const COMMON = 'Dialog Menu Popover Tooltip Select Combobox Tabs Accordion Checkbox Switch Radio Toast'
  .split(' ')
  .map((family) => wholeFamilies[family]!)

/** Every part of twelve families that many apps use, in one bundle. */
export const commonFamilies: Usage = {
  plinth: COMMON.flatMap(({ plinth }) => plinth),
  reka: COMMON.map(({ reka }) => reka).join('\n'),
  ark: COMMON.map(({ ark }) => ark).join('\n'),
  base: COMMON.map(({ base }) => base).join('\n'),
}

const named = (from: string, family: string, parts: string) =>
  exportsFrom(from, parts.replace(/\w+/g, `${family}$&`))
const plinth = (family: string, parts: string) => parts.split(', ').map((part) => `${family}.${part}`)
const reka = (family: string, parts: string) => named('reka-ui', family, parts)
const ark = (family: string, parts: string) => named(`@ark-ui/vue/${arkFolderOf(family)}`, family, parts)
const headless = (names: string) => exportsFrom('@headlessui/vue', names)
const base = (folder: string, parts: string) =>
  exportsFrom(`./node_modules/@base-ui/react/${folder}/index.parts.mjs`, parts)
const withCollection = (source: string) => source.replace('{', '{ createListCollection,')

/** The parts that the simplest use of a family needs. */
export const leastParts: Record<string, Usage> = {
  Menu: {
    plinth: plinth('Menu', 'Root, Trigger, Positioner, Popup, Item'),
    reka: reka('DropdownMenu', 'Root, Trigger, Portal, Content, Item'),
    ark: ark('Menu', 'Root, Trigger, Positioner, Content, Item'),
    headless: headless('Menu, MenuButton, MenuItems, MenuItem'),
    base: base('menu', 'Root, Trigger, Portal, Positioner, Popup, Item'),
  },
  PreviewCard: {
    plinth: plinth('PreviewCard', 'Root, Trigger, Positioner, Popup'),
    reka: reka('HoverCard', 'Root, Trigger, Portal, Content'),
    ark: ark('HoverCard', 'Root, Trigger, Positioner, Content'),
    base: base('preview-card', 'Root, Trigger, Portal, Positioner, Popup'),
  },
  Dialog: {
    plinth: plinth('Dialog', 'Root, Trigger, Backdrop, Popup, Title, Close'),
    reka: reka('Dialog', 'Root, Trigger, Portal, Overlay, Content, Title, Close'),
    ark: ark('Dialog', 'Root, Trigger, Backdrop, Positioner, Content, Title, CloseTrigger'),
    headless: headless('Dialog, DialogPanel, DialogTitle'),
    base: base('dialog', 'Root, Trigger, Portal, Backdrop, Popup, Title, Close'),
  },
  Tooltip: {
    plinth: plinth('Tooltip', 'Root, Trigger, Positioner, Popup'),
    reka: reka('Tooltip', 'Provider, Root, Trigger, Portal, Content'),
    ark: ark('Tooltip', 'Root, Trigger, Positioner, Content'),
    base: base('tooltip', 'Root, Trigger, Portal, Positioner, Popup'),
  },
  Checkbox: {
    plinth: plinth('Checkbox', 'Root, Indicator'),
    reka: reka('Checkbox', 'Root, Indicator'),
    ark: ark('Checkbox', 'Root, Control, Indicator, HiddenInput'),
    base: base('checkbox', 'Root, Indicator'),
  },
  Select: {
    plinth: plinth('Select', 'Root, Trigger, Value, Positioner, Popup, Item, ItemText'),
    reka: reka('Select', 'Root, Trigger, Value, Portal, Content, Viewport, Item, ItemText'),
    ark: withCollection(
      ark('Select', 'Root, Trigger, ValueText, Positioner, Content, Item, ItemText, HiddenSelect'),
    ),
    headless: headless('Listbox, ListboxButton, ListboxOptions, ListboxOption'),
    base: base('select', 'Root, Trigger, Value, Portal, Positioner, Popup, Item, ItemText'),
  },
  Combobox: {
    plinth: plinth('Combobox', 'Root, Input, Positioner, Popup, List, Item'),
    reka: reka('Combobox', 'Root, Anchor, Input, Portal, Content, Item'),
    ark: withCollection(ark('Combobox', 'Root, Control, Input, Positioner, Content, Item')),
    headless: headless('Combobox, ComboboxInput, ComboboxOptions, ComboboxOption'),
    base: base('combobox', 'Root, Input, Portal, Positioner, Popup, List, Item'),
  },
  Calendar: {
    plinth: plinth('Calendar', 'Root, Previous, Heading, Next, Grid'),
    reka: reka('Calendar', 'Root, Prev, Heading, Next, Grid, Cell, CellTrigger'),
    ark: ark(
      'DatePicker',
      'Root, View, PrevTrigger, RangeText, NextTrigger, Context, Table, TableCell, TableCellTrigger',
    ),
  },
  DatePicker: {
    plinth: [
      ...plinth('DatePicker', 'Root, Input, Trigger, Positioner, Popup, Calendar'),
      ...plinth('Calendar', 'Previous, Heading, Next, Grid'),
    ],
    reka: reka(
      'DatePicker',
      'Root, Field, Input, Trigger, Content, Calendar, Prev, Heading, Next, Grid, Cell, CellTrigger',
    ),
    ark: ark(
      'DatePicker',
      'Root, Control, Input, Trigger, Positioner, Content, View, PrevTrigger, RangeText, NextTrigger, Context, Table, TableCell, TableCellTrigger',
    ),
  },
}
