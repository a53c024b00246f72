import type { TypedText } from '../../src/form/textEdit.js'
import type { AnyPickerOptions, PickerCause } from '../../src/picker/Picker.js'
import type { SearchFocusOptions, SearchFunctions, SearchOptions } from './useCombobox.types.js'

export interface AnySearchOptions
  extends AnyPickerOptions, SearchOptions, SearchFunctions<unknown>, SearchFocusOptions {
  autoHighlight?: boolean | 'always'
  keepHighlight?: boolean
  openOnInputClick?: boolean
}

/** The things in which a combobox differs from an autocomplete: mostly, how the input's text relates to the value. */
export interface SearchHost {
  /** The text that the input shows. */
  readonly inputText: string
  /** The text that the input shows after a form reset. */
  readonly resetText: string
  /** The model that typing edits. */
  readonly typedText: TypedText
  /** The text that the options are matched against. */
  readonly query: string
  /** Whether the query filters the options. */
  readonly filters: boolean
  readonly opensOnInputPress: boolean
  /** Whether there is anything to clear. */
  readonly canClear: boolean
  labelOfItem(item: unknown): string
  /** Handles text that the user has typed. Returns false if the change was cancelled. */
  takeText(text: string, cause: PickerCause): boolean
  /** Handles an option that the user has picked. */
  takeOption(value: unknown, cause: PickerCause): void
  /** Clears the value and the text. Returns false if the change was cancelled. */
  clear(cause: PickerCause): boolean
  /** Called when the user stops searching: the popup has closed, or the input has lost focus. */
  finish(cause: PickerCause): void
  /** Starts the host's own behaviours, in a scope that lasts while the list shows. */
  whileListShows?(): void
}
