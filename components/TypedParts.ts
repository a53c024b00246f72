import type { LeafOf } from '../composables/useCombobox/useCombobox.types.js'
import type { Picked } from '../src/picker/picker.types.js'
import type { Provider } from '../src/render/defineProvider.js'
import type { AnyTag, NoProps, Part } from '../src/render/part.types.js'
import type { PopupActions } from '../src/popup/popup.types.js'
import type * as Accordion from './accordion/index.js'
import type * as Autocomplete from './autocomplete/index.js'
import type * as CheckboxGroup from './checkbox-group/index.js'
import type * as Checkbox from './checkbox/index.js'
import type * as Combobox from './combobox/index.js'
import type { DatePickerValueState } from './date-picker/DatePickerValue.js'
import type * as DatePicker from './date-picker/index.js'
import type { HasInput } from './form/parts.types.js'
import type * as Listbox from './listbox/index.js'
import type * as Menu from './menu/index.js'
import type * as NavigationMenu from './navigation-menu/index.js'
import type { PlaceholderProps, ValueState } from './picker/parts.types.js'
import type * as RadioGroup from './radio-group/index.js'
import type * as Radio from './radio/index.js'
import type * as Select from './select/index.js'
import type * as Tabs from './tabs/index.js'
import type * as ToggleGroup from './toggle-group/index.js'
import type * as Toggle from './toggle/index.js'

type Replaced<Base, Members> = Omit<Base, keyof Members> & Members

/** The props of a part's default slot. */
type StateOf<Original> = Original extends new (props: never) => {
  $slots: { default?: (state: infer State) => unknown }
}
  ? State
  : never

/** A part with other props, or with some other slot props. */
type Retyped<Original, Own, Tag extends AnyTag = 'div', State = NoProps> = Part<
  Own,
  Replaced<StateOf<Original>, State>,
  Tag
>

/** An item's props, with its `value` narrowed. The prop stays optional if it was. */
type WithValue<Own, Value> = { [Key in keyof Own]: Key extends 'value' ? Value : Own[Key] }

type Listing<Item> = { items: readonly Item[] }

/**
 * The parts that deal with a value, with exact types. TypeScript cannot pass a root's types down a template, so cast
 * the parts that you want checked: `Select.Item as TypedParts<Size>['SelectItem']`.
 *
 * `Entry` is the type of an entry of `items`, if that is a group or the values are ids.
 */
export interface TypedParts<Value, Multiple extends boolean = false, Entry = Value> {
  SelectRoot: typeof Select.SelectRoot<Value, Multiple>
  SelectItem: Retyped<typeof Select.SelectItem, WithValue<Select.SelectItemProps, Value | null>>
  SelectValue: Part<PlaceholderProps, ValueState<Picked<Value, Multiple, null>>, 'span'>
  SelectTrigger: Retyped<
    typeof Select.SelectTrigger,
    Select.SelectTriggerProps,
    'button',
    { value: Picked<Value, Multiple, null> }
  >

  ListboxRoot: typeof Listbox.ListboxRoot<Value, Multiple>
  ListboxItem: Retyped<typeof Listbox.ListboxItem, WithValue<Listbox.ListboxItemProps, Value | null>>

  ComboboxRoot: typeof Combobox.ComboboxRoot<Entry, Multiple, Value>
  ComboboxItem: Retyped<typeof Combobox.ComboboxItem, WithValue<Combobox.ComboboxItemProps, Value | null>>
  ComboboxValue: Provider<PlaceholderProps, ValueState<Picked<Value, Multiple, null>>>
  ComboboxList: Retyped<typeof Combobox.ComboboxList, NoProps, 'div', Listing<Entry>>
  ComboboxGroup: Part<Partial<Listing<LeafOf<Entry>>>, Listing<LeafOf<Entry>>>

  AutocompleteRoot: typeof Autocomplete.AutocompleteRoot<Entry>
  AutocompleteItem: this['ComboboxItem']
  AutocompleteValue: Provider<PlaceholderProps, ValueState<string>>
  AutocompleteList: this['ComboboxList']
  AutocompleteGroup: this['ComboboxGroup']

  DatePickerValue: Part<PlaceholderProps, DatePickerValueState<Picked<Value, Multiple, null>>, 'span'>
  DatePickerPreset: Retyped<
    typeof DatePicker.DatePickerPreset,
    WithValue<DatePicker.DatePickerPresetProps, Picked<Value, Multiple, null>>,
    'button'
  >

  RadioGroup: Part<RadioGroup.RadioGroupProps<Value>, StateOf<typeof RadioGroup.RadioGroup>, 'div', HasInput>
  RadioRoot: Part<WithValue<Radio.RadioRootProps, Value>, StateOf<typeof Radio.RadioRoot>, 'span', HasInput>

  CheckboxGroup: Retyped<typeof CheckboxGroup.CheckboxGroup, CheckboxGroup.CheckboxGroupProps<Value>>
  CheckboxRoot: Part<
    WithValue<Checkbox.CheckboxRootProps, Value>,
    StateOf<typeof Checkbox.CheckboxRoot>,
    'span',
    HasInput
  >

  ToggleGroup: Retyped<typeof ToggleGroup.ToggleGroup, ToggleGroup.ToggleGroupProps<Value>>
  Toggle: Retyped<typeof Toggle.Toggle, WithValue<Toggle.ToggleProps, Value>, 'button'>

  MenuRadioGroup: Retyped<typeof Menu.MenuRadioGroup, Menu.MenuRadioGroupProps<Value>>
  MenuRadioItem: Retyped<typeof Menu.MenuRadioItem, WithValue<Menu.MenuRadioItemProps, Value>>

  TabsRoot: Retyped<typeof Tabs.TabsRoot, Tabs.TabsRootProps<Value>>
  TabsTab: Retyped<typeof Tabs.TabsTab, WithValue<Tabs.TabsTabProps, Value>, 'button'>
  TabsPanel: Retyped<typeof Tabs.TabsPanel, WithValue<Tabs.TabsPanelProps, Value>>

  AccordionRoot: Retyped<
    typeof Accordion.AccordionRoot,
    Accordion.AccordionRootProps<Value>,
    'div',
    { value: readonly Value[] }
  >
  AccordionItem: Retyped<typeof Accordion.AccordionItem, WithValue<Accordion.AccordionItemProps, Value>>

  NavigationMenuRoot: Part<
    NavigationMenu.NavigationMenuRootProps<Value>,
    StateOf<typeof NavigationMenu.NavigationMenuRoot>,
    'nav',
    PopupActions
  >
  NavigationMenuItem: Part<WithValue<NavigationMenu.NavigationMenuItemProps, Value>, NoProps, 'li'>
}
