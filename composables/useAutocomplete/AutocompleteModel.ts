import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { highlightedOption } from '../../src/collection/options.js'
import { requestSubmit } from '../../src/form/nativeForm.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { typedEdit } from '../../src/form/textEdit.js'
import type { Picker, PickerCause } from '../../src/picker/Picker.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { ownLabelOf } from '../../src/selection/valueText.js'
import { Search } from '../useCombobox/Search.js'
import type { AnySearchOptions, SearchHost } from '../useCombobox/search.types.js'
import { AutocompleteControl } from './AutocompleteControl.js'
import type { AutocompleteOptions } from './useAutocomplete.types.js'
import { useInlineCompletion } from './useInlineCompletion.js'

export interface AnyAutocompleteOptions
  extends AnySearchOptions, Pick<AutocompleteOptions, 'mode' | 'submitOnItemClick'> {}

/** A control that shares an autocomplete's input, and makes its own values of the text: a tags input. */
export interface TextTaker {
  /** Called with what the user has typed. Returns true if it has used the text, and has set what is left of it. */
  takeText(text: string, cause: Cause): boolean
  takeSuggestion(text: string, cause: Cause): void
}

/** An autocomplete: a text value in a form, and a search whose options only suggest some text. */
export class AutocompleteModel implements SearchHost {
  readonly control: AutocompleteControl
  readonly search: Search
  readonly picker: Picker
  taker?: TextTaker

  constructor(
    readonly options: AnyAutocompleteOptions,
    emit: Emit,
    around: Surroundings,
    position?: PositionOptions,
  ) {
    this.control = new AutocompleteControl(options, emit, around, this)
    this.search = new Search(options, this.control, this, position)
    this.picker = this.search.picker
  }

  get mode() {
    return this.options.mode ?? 'list'
  }

  /** The text of the option that the arrow keys have reached, if the input shows that in place of the typed text. */
  get suggestion() {
    if (this.mode !== 'both' && this.mode !== 'inline') return undefined
    const option = highlightedOption(this.picker.list)
    const isShown = option && this.search.view.highlightReason === 'keyboard'
    return isShown ? this.labelOfItem(option.value) : undefined
  }

  get inputText() {
    return this.suggestion ?? this.control.value
  }

  get resetText() {
    return this.control.resetValue
  }

  get typedText() {
    return this.control.typedText
  }

  get query() {
    return this.control.value.trim()
  }

  get filters() {
    return this.mode === 'list' || this.mode === 'both'
  }

  get opensOnInputPress() {
    return !!this.options.openOnInputClick
  }

  get canClear() {
    return this.control.filled
  }

  get holdsFocus() {
    return this.search.holdsFocus
  }

  get outerInput() {
    return this.search.hasOuterInput ? this.search.view.input : undefined
  }

  labelOfItem(item: unknown) {
    return ownLabelOf(item, this.options.itemToStringValue)
  }

  /** The browser has fired `input` for typed text, so this uses `request`, which fires no native events. */
  takeText(text: string, cause: PickerCause) {
    const { control } = this
    this.picker.list.highlight.set(undefined)
    if (this.taker?.takeText(text, cause)) {
      this.picker.popup.close('input-clear', cause.event)
      return false
    }
    return text === control.value || control.request(text, cause, typedEdit(control.value, text, cause.event))
  }

  takeOption(item: unknown, cause: PickerCause) {
    const text = this.labelOfItem(item)
    // An inline list is a command palette. Its input must not be filled with the last command.
    const fillsInput = !this.options.inline && !this.taker && text !== this.control.value
    if (fillsInput && !this.control.change(text, cause)) return
    this.taker?.takeSuggestion(text, cause)
    this.picker.popup.close('item-press', cause.event)
    if (this.options.submitOnItemClick) void this.submit(fillsInput)
  }

  clear(cause: PickerCause) {
    return this.control.change('', cause)
  }

  finish() {
    this.search.view.isTyping = false
  }

  whileListShows() {
    useInlineCompletion(this)
  }

  /** An owner that answers late must have the option's text before the form is submitted. */
  private async submit(waitsForOwner: boolean) {
    const { control } = this
    await control.restore()
    if (waitsForOwner && !control.typedText.isRefused) await control.answered()
    requestSubmit(control.inputs[0]?.form)
  }
}
