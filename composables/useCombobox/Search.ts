import { computed, nextTick, shallowReactive } from 'vue'
import type { PositionDefaults } from '../../src/anchor/anchor.types.js'
import type { HighlightCause, HighlightReason } from '../../src/collection/Collection.js'
import { labelledOn } from '../../src/dom/elements.js'
import { endComposition } from '../../src/form/composition.js'
import type { TypedText } from '../../src/form/textEdit.js'
import { ownLabelOf } from '../../src/picker/itemText.js'
import { keyOf, OptionList, type Option } from '../../src/picker/OptionList.js'
import { Picker, type AnyPickerOptions, type PickerCause } from '../../src/picker/Picker.js'
import type { Slot } from '../../src/popup/popup.types.js'
import { flag } from '../../src/props/flag.js'
import type { Props } from '../../src/types.js'
import { isCollection } from './createComboboxItems.js'
import { Matches } from './Matches.js'
import type { SearchFocusOptions, SearchFunctions, SearchOptions } from './useCombobox.types.js'

export interface AnySearchOptions
  extends AnyPickerOptions, SearchOptions, SearchFunctions<unknown>, SearchFocusOptions {
  autoHighlight?: boolean | 'always'
  keepHighlight?: boolean
  openOnInputClick?: boolean
}

/** Its parts outside the popup, and its input wherever that is. */
interface View extends Partial<Record<'input' | 'button' | 'group' | 'chips' | 'clear', HTMLElement>> {
  /** How many inputs it has outside the popup: two, for the moment in which one replaces another. */
  outerInputs: number
  /** How many times the user has typed, and whether they have since it last closed. */
  keystrokes: number
  isTyping?: boolean
  /** Why the highlight is where it is. */
  highlightReason?: HighlightReason
}

/** A picker with an input, which keeps focus and narrows the list: a combobox or an autocomplete. */
export abstract class Search<Options extends AnySearchOptions = AnySearchOptions> extends Picker<Options> {
  declare popupPart?: SearchFocusOptions
  readonly view = shallowReactive<View>({ outerInputs: 0, keystrokes: 0 })
  readonly matches = new Matches(this)
  /** The `blur` by which the user left the input, until they come back. */
  departure?: FocusEvent

  /** A list that is on its way out keeps what it showed. */
  private readonly heldQuery = computed((before?: string) => {
    const isLeaving = !this.popup.open && this.popup.presence.isShowing && !this.options.inline
    return isLeaving && before !== undefined ? before : this.liveQuery
  })
  private readonly isListEmpty = computed(() =>
    this.matches.isKnown ? !this.matches.items.length : this.isListShown && !this.list.registry.track().size,
  )

  /** What its input shows. */
  abstract get inputText(): string
  /** The value that typing in its input edits. */
  abstract readonly typedText: TypedText
  /** What that would be after a reset. */
  abstract get resetText(): string
  protected abstract get liveQuery(): string
  abstract get opensOnInputPress(): boolean
  /** Whether there is anything to clear. */
  abstract get canClear(): boolean
  /** The user has changed the text. Tells whether that went uncancelled. */
  abstract takeText(text: string, cause: PickerCause): boolean
  /** Empties it. Tells whether that went uncancelled. */
  abstract clear(cause: PickerCause): boolean
  /** The user has done with the input, for now. */
  abstract finish(cause: PickerCause): void
  protected abstract take(value: unknown, cause: PickerCause): void

  /** Starts its own behaviours, in a scope that lasts while its list shows. */
  followList?(): void

  protected createList() {
    return new OptionList({
      getPopup: () => undefined,
      getData: () => (this.options.virtualized ? this.matches : undefined),
      getNavigation: () => ({ orientation: 'vertical', dir: this.popup.dir, loop: false }),
      canReveal: () => this.canReveal,
      moveFocus() {},
      onChange: (cause) => this.reportHighlight(cause),
    })
  }

  get query() {
    return this.heldQuery.value
  }

  /** Whether the query narrows the list. */
  get filters() {
    return true
  }

  get isEmpty() {
    return this.isListEmpty.value
  }

  get isListShown() {
    return !!this.options.inline || this.popup.open
  }

  get isModal() {
    return !!this.options.modal
  }

  /** Whether its input is what Tab stops on, and not in the popup. */
  get hasOuterInput() {
    return this.view.outerInputs > 0
  }

  override get holdsFocus() {
    return this.popup.open && !this.hasOuterInput
  }

  override get positionDefaults(): PositionDefaults {
    return { anchor: this.hasOuterInput ? this.view.group : undefined }
  }

  override get controlAttributes(): Props {
    return { ...super.controlAttributes, 'data-list-empty': flag(this.isEmpty) }
  }

  override attributesOf(slot: Slot) {
    const attributes = super.attributesOf(slot)
    if (slot === 'positioner' || slot === 'popup') attributes['data-empty'] = flag(this.isEmpty)
    if (slot === 'popup') attributes['data-anchor-hidden'] = flag(this.anchoring.isAnchorHidden)
    return attributes
  }

  labelOfItem(item: unknown) {
    const { items, itemToStringLabel } = this.options
    return isCollection(items) ? items.getLabel(item) : ownLabelOf(item, itemToStringLabel)
  }

  /** Whether a path runs through one of its parts outside the popup, or through their label. */
  isOwn(path: EventTarget[]) {
    const { input, button, group, chips, clear } = this.view
    const own = [input, button, group, chips, clear]
    return own.some((element) => element && (path.includes(element) || labelledOn(path) === element))
  }

  /** An element knows whether its item is disabled, and may stand for it by another value. Data knows the rest. */
  override async readOptions(): Promise<Option[]> {
    const { matches, options } = this
    const rendered = options.virtualized ? [] : await super.readOptions()
    const keys = new Set(rendered.map(({ value }) => keyOf(value)))
    const listed = matches.leaves.map((item) => ({
      value: matches.valueFor(item),
      label: this.labelOfItem(item),
    }))
    return [...rendered, ...listed.filter(({ value }) => !keys.has(keyOf(value)))]
  }

  type(text: string, event?: Event) {
    void this.restore()
    if (!this.takeText(text, { reason: 'input-change', event })) return
    this.view.isTyping = true
    this.view.keystrokes++
    // Leaving the input ends a composition, which a browser may report after the `blur`.
    if (event?.type !== 'compositionend') this.departure = undefined
    if (this.departure)
      void nextTick(() => this.options.inline || this.finish({ reason: 'focus-out', event }))
    else if (text.trim() && event) this.popup.request(true, { reason: 'input-change', event })
    else if (!text && !this.opensOnInputPress && this.hasOuterInput) this.popup.close('input-clear', event)
  }

  pick(value: unknown, event: Event) {
    if (!this.isEditable) return
    endComposition(this.view.input)
    const isLink = !!(event.currentTarget as Element | null)?.matches?.('a[href]')
    if (isLink) this.popup.close('item-press', event)
    else this.take(value, { reason: 'item-press', event })
  }

  hover(key: unknown, event: PointerEvent) {
    const { keepHighlight, autoHighlight } = this.options
    const isKept = key === undefined && (keepHighlight || autoHighlight === 'always')
    if (this.isListShown && !isKept) this.list.collection.set(key, { reason: 'pointer', event })
  }

  private reportHighlight(cause: HighlightCause) {
    const { list, matches } = this
    const key = list.collection.current
    const listed = key === undefined || !matches.isKnown ? undefined : matches.indexOf(key)
    const index = key === undefined ? -1 : (listed ?? list.values.findIndex((value) => keyOf(value) === key))
    this.view.highlightReason = cause.reason
    this.emit('itemHighlighted', list.highlighted?.value, { reason: cause.reason, event: cause.event, index })
  }
}
