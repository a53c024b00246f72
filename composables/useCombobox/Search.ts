import { computed, nextTick, shallowReactive } from 'vue'
import type { PositionDefaults, PositionOptions } from '../../src/anchor/anchor.types.js'
import { Statuses } from '../../src/aria/Statuses.js'
import type { HighlightCause, HighlightReason } from '../../src/collection/Highlight.js'
import { ItemList } from '../../src/collection/ItemList.js'
import type { VirtualSource } from '../../src/collection/listOwner.js'
import { highlightedOption, optionKey, optionValues, type Option } from '../../src/collection/options.js'
import { findConfig } from '../../src/config/findConfig.js'
import { labelledControlOn } from '../../src/dom/elements.js'
import { endComposition } from '../../src/form/composition.js'
import { Picker, type PickerControl, type PickerHost } from '../../src/picker/Picker.js'
import { canRevealIn } from '../../src/popup/listPopup.js'
import type { Slot } from '../../src/popup/popup.types.js'
import { flag } from '../../src/props/flag.js'
import { warn } from '../../src/warn.js'
import { Matches } from './Matches.js'
import type { AnySearchOptions, SearchHost } from './search.types.js'
import { searchEdge, searchLayout } from './searchLayout.js'

/** The elements of the parts outside the popup, and of the input wherever that is. */
export interface SearchView extends Partial<
  Record<'input' | 'button' | 'group' | 'chips' | 'clear', HTMLElement>
> {
  /** How many inputs are outside the popup. There are two for a moment when one input replaces another. */
  outerInputs: number
  /** Counts the user's edits of the text. */
  keystrokes: number
  /** Whether the user has typed since the popup last closed. */
  isTyping?: boolean
  /** Why the highlight last moved. */
  highlightReason?: HighlightReason
}

/** What a combobox and an autocomplete share: an input that keeps focus, and a picker whose options it filters. */
export class Search implements PickerHost {
  readonly view = shallowReactive<SearchView>({ outerInputs: 0, keystrokes: 0 })
  readonly config = findConfig()
  readonly picker: Picker
  readonly matches: Matches
  /** The `blur` event with which the user left the input. It is cleared when the input has focus again. */
  lastBlur?: FocusEvent
  private lazyStatuses?: Statuses

  /** While the popup plays its exit animation, the query stays as it was, so that the list does not change. */
  private readonly heldQuery = computed((before?: string) => {
    const { popup } = this.picker
    const isLeaving = !popup.open && popup.presence.isShowing && !this.options.inline
    return isLeaving && before !== undefined ? before : this.host.query
  })
  private readonly isListEmpty = computed(() => {
    const { matches, picker } = this
    if (this.options.loading) return false
    return matches.hasData ? !matches.items.length : this.isListShown && !picker.list.registry.track().size
  })

  constructor(
    readonly options: AnySearchOptions,
    readonly control: PickerControl,
    readonly host: SearchHost,
    position?: PositionOptions,
  ) {
    this.picker = new Picker(options, control, this, position)
    this.matches = new Matches(this)
  }

  get statuses() {
    return (this.lazyStatuses ??= new Statuses())
  }

  get query() {
    return this.heldQuery.value
  }

  get isEmpty() {
    return this.isListEmpty.value
  }

  get isListShown() {
    return !!this.options.inline || this.picker.popup.open
  }

  /** Whether the input is outside the popup, and so is the element that Tab stops on. */
  get hasOuterInput() {
    return this.view.outerInputs > 0
  }

  /** Whether focus is in the popup, as it is when the input is there. */
  get holdsFocus() {
    return this.picker.popup.open && !this.hasOuterInput
  }

  get positionDefaults(): PositionDefaults {
    return { anchor: this.hasOuterInput ? this.view.group : undefined }
  }

  get virtualSource(): VirtualSource {
    const { picker, matches } = this
    if (process.env.NODE_ENV !== 'production' && this.options.grid)
      warn(
        '<Virtualizer> cannot render a `grid`. Set `virtualized` on the root, and render the rows yourself.',
      )
    return {
      list: picker.list,
      getItems: () => (matches.hasData ? matches.items : undefined),
      index: matches.index,
    }
  }

  createList() {
    return new ItemList({
      getRoot: () => this.picker.view.list,
      getData: () => (this.options.virtualized ? this.matches.index : undefined),
      getLayout: (order) => searchLayout(order, this.picker.list, this.options, this.view.input),
      getEdge: () => searchEdge(this.options),
      canReveal: () => canRevealIn(this.picker),
      // Focus stays in the input.
      moveFocus() {},
      onChange: (cause) => this.reportHighlight(cause),
    })
  }

  attributesOf(slot: Slot | 'control') {
    if (slot === 'control') return { 'data-list-empty': flag(this.isEmpty) }
    if (slot === 'positioner') return { 'data-empty': flag(this.isEmpty) }
    if (slot === 'popup')
      return {
        'data-empty': flag(this.isEmpty),
        'data-anchor-hidden': flag(this.picker.anchoring.isAnchorHidden),
      }
  }

  /** Whether an event's path goes through a part outside the popup, or through the label of such a part. */
  isOwn(path: EventTarget[]) {
    const { input, button, group, chips, clear } = this.view
    const own = [input, button, group, chips, clear]
    return own.some((element) => element && (path.includes(element) || labelledControlOn(path) === element))
  }

  /**
   * Rendered options come first: only they know whether they are disabled, and their `value` may differ from the data.
   */
  completeOptions(rendered: Option[]) {
    const { matches, host } = this
    const keys = new Set(rendered.map(({ value }) => optionKey(value)))
    const listed = matches.leaves.map((item) => ({
      value: matches.valueFor(item),
      label: host.labelOfItem(item),
    }))
    return [...rendered, ...listed.filter(({ value }) => !keys.has(optionKey(value)))]
  }

  /** Handles a change that the user has made to the input's text. */
  type(text: string, event?: Event) {
    const { view, host, control } = this
    const { popup } = this.picker
    // An autocomplete dispatches its own `input` events on this input.
    if (control.hiddenInput.isDispatching) return
    void control.restore()
    if (!host.takeText(text, { reason: 'input-change', event })) return
    view.isTyping = true
    view.keystrokes++
    // Leaving the input ends a composition, and a browser may fire `compositionend` after the `blur`.
    if (event?.type !== 'compositionend') this.lastBlur = undefined
    if (this.lastBlur) void nextTick(() => this.options.inline || host.finish({ reason: 'focus-out', event }))
    else if (text.trim() && event) popup.request(true, { reason: 'input-change', event })
    else if (!text && !host.opensOnInputPress && this.hasOuterInput) popup.close('input-clear', event)
  }

  pick(value: unknown, event: Event) {
    if (!this.control.isEditable) return
    endComposition(this.view.input)
    const isLink = !!(event.currentTarget as Element | null)?.matches?.('a[href]')
    if (isLink) this.picker.popup.close('item-press', event)
    else this.host.takeOption(value, { reason: 'item-press', event })
  }

  hover(key: unknown, event: PointerEvent) {
    const { keepHighlight, autoHighlight } = this.options
    const isKept = key === undefined && (keepHighlight || autoHighlight === 'always')
    if (this.isListShown && !isKept) this.picker.list.highlight.set(key, { reason: 'pointer', event })
  }

  private indexOf(key: unknown) {
    if (key === undefined) return -1
    const listed = this.matches.hasData ? this.matches.index.indexOf(key) : undefined
    return listed ?? optionValues(this.picker.list).findIndex((value) => optionKey(value) === key)
  }

  private reportHighlight({ reason, event }: HighlightCause) {
    const { list } = this.picker
    const index = this.indexOf(list.highlight.current)
    this.view.highlightReason = reason
    this.control.emit('itemHighlighted', highlightedOption(list)?.value, { reason, event, index })
  }
}
