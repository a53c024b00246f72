import { computed, nextTick, watch } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { ChipsHost } from '../../src/chips/chipProps.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { typedEdit } from '../../src/form/textEdit.js'
import type { Picker, PickerCause } from '../../src/picker/Picker.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { isSame } from '../../src/sameValue.js'
import { SelectionControl, type SelectionHost } from '../../src/selection/SelectionControl.js'
import { leavesOf, ownLabelOf } from '../../src/selection/valueText.js'
import { isCollection } from './createComboboxItems.js'
import { KnownLabels } from './KnownLabels.js'
import { Search } from './Search.js'
import type { AnySearchOptions, SearchHost } from './search.types.js'

export interface AnyComboboxOptions extends AnySearchOptions {
  inputValue?: string | number
  defaultInputValue?: string | number
  getRemovalText?: (label: string) => string
}

/** A combobox: a selection in a form, and a search for the options to select. The text is not part of the value. */
export class ComboboxModel implements SearchHost, SelectionHost, ChipsHost {
  readonly control: SelectionControl
  readonly search: Search
  readonly picker: Picker
  /** The `inputValue` model. It is `undefined` for as long as the input has only shown the selected label. */
  readonly typedText: EditableValue<string | number | undefined>
  readonly filters = true
  private readonly knownLabels: KnownLabels
  /** What the input shows while the user is not typing. */
  private readonly restingText = computed(() => (this.showsLabel ? this.control.text : ''))

  constructor(
    readonly options: AnyComboboxOptions,
    emit: Emit,
    around: Surroundings,
    position?: PositionOptions,
  ) {
    this.control = new SelectionControl(options, emit, around, this)
    this.search = new Search(options, this.control, this, position)
    this.picker = this.search.picker
    this.knownLabels = new KnownLabels(this.control.selection)
    this.typedText = new EditableValue(options, 'inputValue', emit, options.defaultInputValue, {
      isTyped: true,
    })
    watch(() => options.multiple || this.control.text, this.showLabel.bind(this))
  }

  get view() {
    return this.search.view
  }

  get holdsFocus() {
    return this.search.holdsFocus
  }

  get inputText() {
    return String(this.typedText.value ?? this.restingText.value)
  }

  get resetText() {
    const { control } = this
    return String(
      this.options.defaultInputValue ?? (this.showsLabel ? control.labelOf(control.resetValue) : ''),
    )
  }

  /** The selected value's label does not count as a query, so opening the popup shows all the options. */
  get query() {
    const { inputText } = this
    return !this.view.isTyping && inputText === this.restingText.value ? '' : inputText.trim()
  }

  get opensOnInputPress() {
    return this.options.openOnInputClick ?? true
  }

  get canClear() {
    return this.options.multiple ? this.control.filled : this.control.value !== null
  }

  private get showsLabel() {
    return !this.options.multiple && this.search.hasOuterInput
  }

  labelOfItem(item: unknown) {
    const { items, itemToStringLabel } = this.options
    return isCollection(items) ? items.getLabel(item) : ownLabelOf(item, itemToStringLabel)
  }

  /** With `createComboboxItems`, a value is only an id, and its label comes from its item. */
  labelOf(value: unknown) {
    const { items, filteredItems = [], itemToStringLabel } = this.options
    if (!isCollection(items) || value === null) return undefined
    const hasValue = (item: unknown) => isSame(items.getValue(item), value)
    const item = this.search.matches.leaves.find(hasValue) ?? leavesOf(filteredItems).find(hasValue)
    if (item === undefined) return this.knownLabels.get(value) ?? ownLabelOf(value, itemToStringLabel)
    const label = items.getLabel(item)
    this.knownLabels.remember(value, label)
    return label
  }

  takeText(text: string, cause: PickerCause) {
    const edit = typedEdit(this.inputText, text, cause.event)
    if (text !== this.inputText && !this.typedText.request(text, cause, edit)) return false
    // Emptying the input clears the value whose label it showed.
    if (!text && this.showsLabel && this.control.value !== null)
      this.control.selection.replace([], { ...cause, reason: 'input-clear' })
    return true
  }

  takeOption(value: unknown, cause: PickerCause) {
    const { popup } = this.picker
    const hasQuery = !!this.inputText.trim()
    if (!this.control.choose(value, cause)) return
    if (!this.options.multiple) {
      if (this.showsLabel) this.setText(this.control.labelOf(value), cause)
      this.view.isTyping = false
      popup.close('item-press', cause.event)
      return void this.showAcceptedLabel()
    }
    // Without a query, the popup stays open for more picks. If the app cancels the closing, the query stays too.
    if (hasQuery && (!this.search.hasOuterInput || popup.close('item-press', cause.event))) this.finish(cause)
  }

  clear(cause: PickerCause) {
    if (this.canClear && !this.control.selection.replace([], cause)) return false
    this.setText('', cause)
    void this.showAcceptedLabel()
    return true
  }

  finish({ event, reason }: PickerCause) {
    const text = this.restingText.value
    this.view.isTyping = false
    this.setText(text, { reason: text ? 'none' : 'input-clear', event, isItemPress: reason === 'item-press' })
  }

  removeChip(index: number, cause: Cause) {
    const { selection, isEditable } = this.control
    if (!isEditable || !(index in selection.values)) return false
    const value = selection.values[index]
    const label = this.control.labelOf(value)
    const isRequested = selection.set(value, false, cause)
    const describe = this.options.getRemovalText ?? this.search.config?.messages.removed
    const getText = () => describe?.(label) ?? `${label} removed`
    if (isRequested) void this.search.picker.announceChange(getText)
    return isRequested
  }

  onChipArrow(event: KeyboardEvent) {
    this.picker.popup.request(true, { reason: 'list-navigation', event, entry: 'popup' })
  }

  onReset(event: Event) {
    this.view.isTyping = false
    this.setText(this.resetText, { reason: 'form-reset', event })
  }

  /** The model's owner may refuse the reset, or set another value right after it. */
  afterReset(event: Event) {
    if (!event.defaultPrevented) void nextTick(() => this.control.dirty && this.showLabel())
  }

  /** Waits for the model's owner, who may refuse a change, and then shows the label of the value that it has. */
  private async showAcceptedLabel() {
    this.view.isTyping = false
    await nextTick()
    this.showLabel()
  }

  /** Puts the selected value's label in the input, unless the user is in the middle of a search. */
  private showLabel() {
    if (!this.showsLabel || (this.view.isTyping && this.search.isListShown)) return
    this.view.isTyping = false
    this.setText(this.control.text, { reason: 'none' })
  }

  /** While `typedText` is `undefined` the input follows the label by itself, and no change is reported. */
  private setText(text: string, cause: PickerCause) {
    if (text !== this.inputText) this.typedText.request(text, cause)
  }
}
