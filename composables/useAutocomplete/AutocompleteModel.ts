import { ownLabelOf } from '../../src/picker/itemText.js'
import type { PickerCause } from '../../src/picker/Picker.js'
import { Search, type AnySearchOptions } from '../useCombobox/Search.js'
import type { AutocompleteOptions } from './useAutocomplete.types.js'

export interface AnyAutocompleteOptions
  extends AnySearchOptions, Pick<AutocompleteOptions, 'mode' | 'submitOnItemClick'> {}

/** A search whose value is its text. The items only suggest some. */
export class AutocompleteModel extends Search<AnyAutocompleteOptions> {
  protected override accept(given: unknown) {
    return String(given ?? '')
  }

  get mode() {
    return this.options.mode ?? 'list'
  }

  override get text() {
    return this.value as string
  }

  override get sentValue() {
    return this.text
  }

  override get dirty() {
    return this.value !== this.resetValue
  }

  /** The item that the keys have reached stands in for the text, which comes back if the highlight goes. */
  get inputText() {
    if (this.mode !== 'both' && this.mode !== 'inline') return this.text
    const { highlighted } = this.list
    const isShown = highlighted && this.view.highlightReason === 'keyboard'
    return isShown ? this.labelOfItem(highlighted.value) : this.text
  }

  get resetText() {
    return this.resetValue as string
  }

  protected get liveQuery() {
    return this.text.trim()
  }

  override get filters() {
    return this.mode === 'list' || this.mode === 'both'
  }

  get opensOnInputPress() {
    return !!this.options.openOnInputClick
  }

  get canClear() {
    return this.filled
  }

  override labelOfItem(item: unknown) {
    return ownLabelOf(item, this.options.itemToStringValue)
  }

  override isSelected() {
    return false
  }

  override get selectedKey() {
    return undefined
  }

  /** Its input fires its own events for what is typed. */
  takeText(text: string, cause: PickerCause) {
    this.list.collection.set(undefined)
    return text === this.text || this.request(text, cause)
  }

  clear(cause: PickerCause) {
    return this.commit('', cause)
  }

  finish() {
    this.view.isTyping = false
  }

  protected take(item: unknown, cause: PickerCause) {
    const text = this.labelOfItem(item)
    // An inline list is a palette of commands, whose input is not to be filled with the last.
    const fills = !this.options.inline && text !== this.text
    if (fills && !this.commit(text, cause)) return
    this.popup.close('item-press', cause.event)
    if (this.options.submitOnItemClick) void this.restore().then(() => this.inputs[0]?.form?.requestSubmit())
  }

  override type(text: string, event?: Event) {
    if (!this.isFiring) super.type(text, event)
  }

  protected override get eventTarget() {
    return this.hasOuterInput ? this.view.input : this.hiddenInput
  }
}
