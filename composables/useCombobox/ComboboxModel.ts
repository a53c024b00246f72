import { computed, nextTick, watch } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { typedEdit } from '../../src/form/textEdit.js'
import { leavesOf, ownLabelOf } from '../../src/picker/itemText.js'
import type { PickerCause } from '../../src/picker/Picker.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { isSame } from '../../src/sameValue.js'
import { isCollection } from './createComboboxItems.js'
import { Search, type AnySearchOptions } from './Search.js'

export interface AnyComboboxOptions extends AnySearchOptions {
  inputValue?: string | number
  defaultInputValue?: string | number
}

/** How many labels it keeps for values that are chosen no more. */
const EARLIER_LABELS = 100

/** A search whose value is one item or several. The text is only a way to find them. */
export class ComboboxModel extends Search<AnyComboboxOptions> {
  /** It is `undefined` until there has been any text but the label. */
  readonly typedText: EditableValue<string | number | undefined>
  /** The labels that chosen values have had, as a server's next results may not have them. */
  private readonly knownLabels = new Map<unknown, string>()
  /** What its input shows while the user is not typing. */
  private readonly restingText = computed(() => (this.showsLabel ? this.text : ''))

  constructor(options: AnyComboboxOptions, emit: Emit, around: Surroundings, position?: PositionOptions) {
    super(options, emit, around, position)
    this.typedText = new EditableValue(options, 'inputValue', emit, options.defaultInputValue, {
      isTyped: true,
    })
    watch(() => options.multiple || this.text, this.followLabel.bind(this))
  }

  private get showsLabel() {
    return !this.options.multiple && this.hasOuterInput
  }

  get inputText() {
    return String(this.typedText.value ?? this.restingText.value)
  }

  get resetText() {
    return String(this.options.defaultInputValue ?? (this.showsLabel ? this.labelOf(this.resetValue) : ''))
  }

  /** The label of what is chosen is no query: opening it shows all that there is. */
  protected get liveQuery() {
    const { inputText } = this
    return !this.view.isTyping && inputText === this.restingText.value ? '' : inputText.trim()
  }

  get opensOnInputPress() {
    return this.options.openOnInputClick ?? true
  }

  get canClear() {
    return this.options.multiple ? this.filled : this.value !== null
  }

  override labelOf(value: unknown) {
    const { items, filteredItems = [], itemToStringLabel } = this.options
    if (!isCollection(items) || value === null) return super.labelOf(value)
    const isIt = (item: unknown) => isSame(items.getValue(item), value)
    const item = this.matches.leaves.find(isIt) ?? leavesOf(filteredItems).find(isIt)
    if (item !== undefined && this.isSelected(value)) this.rememberLabel(value, items.getLabel(item))
    if (item !== undefined) return items.getLabel(item)
    return this.knownLabels.get(value) ?? ownLabelOf(value, itemToStringLabel)
  }

  private rememberLabel(value: unknown, label: string) {
    const { knownLabels, chosen } = this
    knownLabels.set(value, label)
    // Some earlier choices are kept, as the app may go back to one.
    if (knownLabels.size <= chosen.length + EARLIER_LABELS) return
    knownLabels.delete([...knownLabels.keys()].find((each) => !this.isSelected(each)))
  }

  takeText(text: string, cause: PickerCause) {
    const edit = typedEdit(this.inputText, text, cause.event)
    if (text !== this.inputText && !this.typedText.request(text, cause, edit)) return false
    // Emptying the input takes back the choice that it showed.
    if (!text && this.showsLabel && this.value !== null)
      this.change(null, { ...cause, reason: 'input-clear' })
    return true
  }

  clear(cause: PickerCause) {
    if (this.canClear && !this.change(this.options.multiple ? [] : null, cause)) return false
    this.setText('', cause)
    void this.rest()
    return true
  }

  finish({ event, reason }: PickerCause) {
    const text = this.restingText.value
    this.view.isTyping = false
    this.setText(text, { reason: text ? 'none' : 'input-clear', event, isItemPress: reason === 'item-press' })
  }

  /** Takes out the value at an index, as its chip does. */
  remove(index: number, cause: PickerCause) {
    return this.isEditable && index in this.chosen && this.setChosen(this.chosen[index], false, cause)
  }

  protected take(value: unknown, cause: PickerCause) {
    const hasQuery = !!this.inputText.trim()
    if (!this.choose(value, cause)) return
    if (!this.options.multiple) {
      if (this.showsLabel) this.setText(this.labelOf(value), cause)
      this.view.isTyping = false
      this.popup.close('item-press', cause.event)
      return void this.rest()
    }
    // Without a query it stays open for more. With one, an owner that cancels the closing keeps that too.
    if (hasQuery && (!this.hasOuterInput || this.popup.close('item-press', cause.event))) this.finish(cause)
  }

  protected override reset(event: Event) {
    super.reset(event)
    this.view.isTyping = false
    this.setText(this.resetText, { reason: 'form-reset', event })
  }

  /** Its owner may refuse the reset, or write another value straight after it. */
  override afterReset(event: Event) {
    super.afterReset(event)
    if (!event.defaultPrevented) void nextTick(() => this.dirty && this.followLabel())
  }

  /** Shows the label of the value that its owner has really taken. */
  private async rest() {
    this.view.isTyping = false
    await nextTick()
    this.followLabel()
  }

  /** Not over a search that is under way. */
  private followLabel() {
    if (!this.showsLabel || (this.view.isTyping && this.isListShown)) return
    this.view.isTyping = false
    this.setText(this.text, { reason: 'none' })
  }

  /** Until it has a text of its own it follows the label, and there is nothing to report. */
  private setText(text: string, cause: PickerCause) {
    if (text !== this.inputText) this.typedText.request(text, cause)
  }
}
