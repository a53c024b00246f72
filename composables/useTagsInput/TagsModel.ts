import { shallowRef } from 'vue'
import type { ChipsHost } from '../../src/chips/chipProps.js'
import { highlightedOption } from '../../src/collection/options.js'
import { isComposingIn } from '../../src/form/composition.js'
import type { NativeInput } from '../../src/form/control.types.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { typedEdit } from '../../src/form/textEdit.js'
import { writeText } from '../../src/form/typingProps.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import type { AutocompleteModel, TextTaker } from '../useAutocomplete/AutocompleteModel.js'
import { Feedback } from './Feedback.js'
import { joinTags, splitTags } from './splitTags.js'
import { TagEdit } from './TagEdit.js'
import { TagsControl, type AnyTagsOptions } from './TagsControl.js'

/** A tags input: tags in a form, and the text in an input that becomes the next tags. */
export class TagsModel implements ChipsHost, TextTaker {
  readonly control: TagsControl
  readonly feedback: Feedback
  readonly edit: TagEdit
  /** The autocomplete that suggests tags. It then owns the input's text. */
  private readonly suggestions = shallowRef<AutocompleteModel>()
  private readonly ownText: EditableValue<unknown>

  constructor(
    readonly options: AnyTagsOptions,
    emit: Emit,
    around: Surroundings,
  ) {
    this.control = new TagsControl(options, emit, around)
    this.control.onReset = (event) => this.dropText({ reason: 'form-reset', event })
    this.feedback = new Feedback(this.control)
    this.edit = new TagEdit(this.control, this.feedback)
    this.ownText = new EditableValue<unknown>(options, 'inputValue', emit, '', { isTyped: true })
  }

  get view() {
    return this.control.view
  }

  get input() {
    return this.view.input as NativeInput | undefined
  }

  get typedText() {
    return this.suggestions.value?.typedText ?? this.ownText
  }

  get text() {
    return String(this.typedText.value ?? '')
  }

  get hasSuggestions() {
    return !!this.suggestions.value
  }

  /** Whether Enter is for a suggestion. */
  get isOnSuggestion() {
    const search = this.suggestions.value?.search
    return !!search?.isListShown && !!highlightedOption(search.picker.list)
  }

  /** Shares the input with an autocomplete, or stops sharing it. */
  suggestFrom(autocomplete: AutocompleteModel | undefined) {
    if (this.suggestions.value) this.suggestions.value.taker = undefined
    if (autocomplete) autocomplete.taker = this
    this.suggestions.value = autocomplete
  }

  /** Handles a change of the input's text, when there is no autocomplete to do so. */
  type(text: string, event?: Event) {
    const cause = { reason: 'input-change', event }
    void this.control.restore()
    if (!this.takeText(text, cause) && text !== this.text)
      this.typedText.request(text, cause, typedEdit(this.text, text, event))
  }

  /**
   * Adds the tags that a new delimiter has ended. The text is read, and not the key, because Android keyboards send no
   * key for a comma.
   */
  takeText(text: string, cause: Cause) {
    if (text !== this.text) this.feedback.forgetRejection()
    const pieces = splitTags(text, this.options)
    // Refused entries stay in the input with delimiters between them, and the user may be mending one.
    if (pieces.length <= splitTags(this.text, this.options).length) return false
    // An input cannot be rewritten while a word is being composed. The same text comes again when that ends.
    if (!this.input || !isComposingIn(this.input))
      this.add(pieces.slice(0, -1), cause, pieces.at(-1)!.trimStart())
    return true
  }

  takeSuggestion(text: string, cause: Cause) {
    this.add([text], cause)
  }

  /** Adds all that is in the input. */
  commit(cause: Cause, text = this.input?.value ?? '') {
    if (text) this.add(splitTags(text, this.options), cause)
  }

  /** Called when focus has left the control. */
  leave(event: Event) {
    const { input, options } = this
    if (input && !isComposingIn(input) && (options.addOnBlur ?? true))
      this.commit({ reason: 'focus-out', event })
  }

  removeChip(index: number, cause: Cause) {
    const { control } = this
    const tag = control.value[index]
    if (!control.isEditable || tag === undefined || !control.replaceAt(index, [], cause)) return false
    this.feedback.removed(tag)
    return true
  }

  clear(cause: Cause) {
    const { control } = this
    if (control.filled && !control.change([], cause)) return
    this.dropText(cause)
    this.feedback.cleared()
  }

  editChip(index: number) {
    return this.edit.start(index)
  }

  /** Adds texts as tags. Those that are refused stay in the input, before `rest`. */
  private add(texts: string[], cause: Cause, rest = '') {
    const { control, options } = this
    if (!control.isEditable) return
    const { accepted, rejections } = control.judge(texts, control.latest)
    const isAdded = accepted.length > 0 && control.append(accepted, cause)
    const left = [...(isAdded ? [] : accepted), ...rejections.map(({ text }) => text), rest]
    this.setText(joinTags(left.filter(Boolean), options), cause)
    this.feedback.refused(rejections)
    if (isAdded) this.feedback.added(accepted, rejections)
  }

  /** The input is written at once. A browser may send one more `input` with the old text when a composition ends. */
  private setText(text: string, cause: Cause) {
    if (text !== this.text) this.typedText.request(text, cause)
    if (this.input) writeText(this.input, text)
    void (this.suggestions.value ?? this).control.restore()
  }

  private dropText(cause: Cause) {
    this.edit.end()
    this.setText('', cause)
  }
}
