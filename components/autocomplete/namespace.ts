export { AutocompleteInput as Input } from './AutocompleteInput.js'
export { AutocompleteRoot as Root } from './AutocompleteRoot.js'
export {
  AutocompleteArrow as Arrow,
  AutocompleteBackdrop as Backdrop,
  AutocompleteClear as Clear,
  AutocompleteEmpty as Empty,
  AutocompleteGroup as Group,
  AutocompleteGroupLabel as GroupLabel,
  AutocompleteIcon as Icon,
  AutocompleteInputGroup as InputGroup,
  AutocompleteItem as Item,
  AutocompleteList as List,
  AutocompletePopup as Popup,
  AutocompletePositioner as Positioner,
  AutocompleteRow as Row,
  AutocompleteSeparator as Separator,
  AutocompleteStatus as Status,
  AutocompleteTrigger as Trigger,
  AutocompleteValue as Value,
} from './sharedParts.js'
