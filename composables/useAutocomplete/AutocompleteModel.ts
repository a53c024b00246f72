import { requestSubmit } from '../../src/form/nativeForm.js'
import { typedEdit } from '../../src/form/textEdit.js'
import { ownLabelOf } from '../../src/picker/itemText.js'
import type { PickerCause } from '../../src/picker/Picker.js'
import { Search, type AnySearchOptions } from '../useCombobox/Search.js'
import type { AutocompleteOptions } from './useAutocomplete.types.js'
import { useInlineCompletion } from './useInlineCompletion.js'

export interface AnyAutocompleteOptions
  extends AnySearchOptions, Pick<AutocompleteOptions, 'mode' | 'submitOnItemClick'> {}

/** A search whose value is its text. The items only suggest some. */
export class AutocompleteModel extends Search<AnyAutocompleteOptions> {
  override accept(given: unknown) {
    return String(given ?? '')
  }

  override get isTyped() {
    return true
  }

  get typedText() {
    return this.state
  }

  get mode() {
    return this.options.mode ?? 'list'
  }

  override get text() {
    return this.value as string
  }

  override get sentValue() {
    return this.inputText
  }

  override get dirty() {
    return this.value !== this.resetValue
  }

  /** The text of the item that the keys have reached, if the input shows that in place of what was typed. */
  get suggestion() {
    if (this.mode !== 'both' && this.mode !== 'inline') return undefined
    const { highlighted } = this.list
    const isShown = highlighted && this.view.highlightReason === 'keyboard'
    return isShown ? this.labelOfItem(highlighted.value) : undefined
  }

  get inputText() {
    return this.suggestion ?? this.text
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
    const edit = typedEdit(this.text, text, cause.event)
    return text === this.text || this.request(text, cause, edit)
  }

  clear(cause: PickerCause) {
    return this.change('', cause)
  }

  finish() {
    this.view.isTyping = false
  }

  protected take(item: unknown, cause: PickerCause) {
    const text = this.labelOfItem(item)
    // An inline list is a palette of commands, whose input is not to be filled with the last.
    const fills = !this.options.inline && text !== this.text
    if (fills && !this.change(text, cause)) return
    this.popup.close('item-press', cause.event)
    if (this.options.submitOnItemClick) void this.submit(fills)
  }

  /** A late owner must have the item's text before its form is sent. */
  private async submit(awaitsOwner: boolean) {
    await this.restore()
    if (awaitsOwner && !this.state.isRefused) await this.answered()
    requestSubmit(this.inputs[0]?.form)
  }

  override followList() {
    useInlineCompletion(this)
  }

  override type(text: string, event?: Event) {
    if (!this.isFiring) super.type(text, event)
  }

  protected override get eventTarget() {
    return this.hasOuterInput ? this.view.input : this.hiddenInput
  }
}
