// @vitest-environment node
import * as Plinth from 'plinth-vue'
import { expect, test } from 'vitest'

const POPUP = 'Root Trigger Backdrop Positioner Popup Arrow Viewport'
const DIALOG = 'Root Trigger Backdrop Viewport Popup Title Description Close'
const GAUGE = 'Root Label Track Indicator Value'
const SEARCH =
  'Root Value Input InputGroup Trigger Icon Clear Backdrop Positioner Popup Arrow Status Empty List Row Item Group GroupLabel Separator'
const ITEMS =
  'Item LinkItem Group GroupLabel Separator SubmenuTrigger CheckboxItem CheckboxItemIndicator RadioGroup RadioItem RadioItemIndicator'

/** Base UI 1.9's components with their parts, less the portals and collections that Vue has no need of. */
const FAMILIES = {
  Accordion: 'Root Item Header Trigger Panel',
  AlertDialog: DIALOG,
  Autocomplete: SEARCH,
  Avatar: 'Root Image Fallback',
  Button: '',
  Checkbox: 'Root Indicator',
  CheckboxGroup: '',
  Collapsible: 'Root Trigger Panel',
  Combobox: `${SEARCH} Label ItemIndicator Chips Chip ChipRemove`,
  ContextMenu: `Root Trigger Backdrop Positioner Popup Arrow ${ITEMS}`,
  Dialog: DIALOG,
  Drawer: `${DIALOG} Content Provider Indent IndentBackground SwipeArea VirtualKeyboardProvider`,
  Field: 'Root Label Control Description Item Error Validity',
  Fieldset: 'Root Legend',
  Form: '',
  Input: '',
  Menu: `${POPUP} ${ITEMS}`,
  Menubar: '',
  Meter: GAUGE,
  NavigationMenu: `${POPUP} List Item Icon Content Link`,
  NumberField: 'Root Group Input Increment Decrement ScrubArea ScrubAreaCursor',
  OTPField: 'Root Input Separator',
  Popover: `${POPUP} Title Description Close`,
  PreviewCard: POPUP,
  Progress: GAUGE,
  Radio: 'Root Indicator',
  ScrollArea: 'Root Viewport Content Scrollbar Thumb Corner',
  Select:
    'Root Label Trigger Value Icon Backdrop Positioner Popup Arrow List Item ItemText ItemIndicator Group GroupLabel Separator ScrollUpArrow ScrollDownArrow',
  Separator: '',
  Slider: 'Root Label Value Control Track Indicator Thumb',
  Switch: 'Root Thumb',
  Tabs: 'Root List Tab Indicator Panel',
  Toast: 'Provider Viewport Root Content Title Description Action Close Positioner Arrow',
  Toggle: '',
  ToggleGroup: '',
  Toolbar: 'Root Button Link Input Group Separator',
  Tooltip: 'Provider Root Trigger Positioner Popup Arrow Viewport',
}

/** The families that Base UI does not have. */
const BEYOND = {
  Calendar: 'Root Previous Next Heading ViewTrigger Grid Cell',
  DateField: 'Root Input',
  DatePicker: 'Root Input Trigger Value Clear Positioner Popup Calendar Preset Close',
  FileUpload: 'Root Dropzone Trigger Item ItemPreview ItemRemove',
  Listbox: 'Root Item ItemIndicator Group GroupLabel',
  Pagination: 'Root Item Previous Next First Last',
  Rating: 'Root Item',
  Splitter: 'Root Panel Handle',
  Stepper: 'Root List Item Trigger Panel Previous Next',
  TagsInput: 'Root Item ItemRemove Input Clear',
  TimeField: 'Root Input',
  Tree: 'Root Item ItemToggle ItemCheckbox',
}
const ALL = { ...FAMILIES, ...BEYOND }

test("there are Base UI's 37 families, and every namespace is one of those or of the others", () => {
  const namespaces = Object.keys(Plinth).filter((name) => Plinth[name].Root)
  expect(Object.keys(FAMILIES)).toHaveLength(37)
  expect(namespaces.sort()).toEqual(
    Object.keys(ALL)
      .filter((family) => ALL[family])
      .sort(),
  )
})

test.each(Object.entries(ALL))('%s has its parts and a composable', (family, names) => {
  const parts = names ? names.split(' ').map((part) => Plinth[family][part]) : [Plinth[family]]
  for (const part of parts) expect(part.setup && Plinth[part.name]).toBe(part)
  expect(Plinth[`use${family}`]).toBeTypeOf('function')
})
