import { shallowRef } from 'vue'
import type { HighlightCause } from '../../src/collection/Highlight.js'
import { ItemFocus } from '../../src/collection/ItemFocus.js'
import { ItemList } from '../../src/collection/ItemList.js'
import { sourceOfOptions, type ListOwner } from '../../src/collection/listOwner.js'
import { labelOfOption, optionKey, optionOf, optionValues } from '../../src/collection/options.js'
import { directionOf, isVisible } from '../../src/dom/elements.js'
import { consume } from '../../src/dom/events.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { toInput } from '../../src/form/FormControl.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import type { LastInput } from '../../src/press/lastInput.js'
import { pressByKey } from '../../src/press/pressByKey.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { ListControl } from '../../src/selection/ListControl.js'
import type { OptionOwner } from '../../src/selection/optionProps.js'
import { RangeSelection, type RangeItems } from '../../src/selection/RangeSelection.js'
import { selectedKeyIn } from '../../src/selection/selectedKeyIn.js'
import type { SelectionControlOptions } from '../../src/selection/SelectionControl.js'
import {
  isSelectKey,
  moveOrSelect,
  selectByPress,
  type SelectingList,
} from '../../src/selection/selectionKeys.js'
import type { ListboxOptions } from './useListbox.types.js'

export type AnyListboxOptions = Omit<ListboxOptions, keyof SelectionControlOptions> & SelectionControlOptions

/** A listbox: a selection in a form, and a list of options that stands in the page. */
export class ListboxModel implements OptionOwner, SelectingList, ListOwner, RangeItems<unknown> {
  readonly root = shallowRef<HTMLElement>()
  readonly control: ListControl
  readonly list: ItemList
  readonly range: RangeSelection<unknown>
  readonly focus: ItemFocus
  readonly lastInput: LastInput = {}

  constructor(
    readonly options: AnyListboxOptions,
    emit: Emit,
    around: Surroundings,
  ) {
    this.control = new ListControl(options, emit, around)
    this.list = new ItemList({
      getRoot: () => this.root.value,
      getLayout: (order) =>
        lineLayout(order, {
          orientation: this.orientation,
          dir: this.root.value ? directionOf(this.root.value) : 'ltr',
          pageSize: PAGE_SIZE,
        }),
      getEdge: () => (options.loopFocus ? 'wrap' : 'stop'),
      typeahead: new Typeahead((key) => labelOfOption(this.list, key)),
      dropsRemoved: true,
      moveFocus: (cause) => this.moveFocus(cause),
    })
    this.range = new RangeSelection(this.control.selection, this)
    this.focus = new ItemFocus(this.list, () => this.entryKey)
  }

  get orientation() {
    return this.options.orientation ?? 'vertical'
  }

  get mode() {
    if (!this.control.isEditable) return 'none'
    return this.options.multiple ? 'multiple' : 'single'
  }

  get replaces() {
    return this.options.selectionBehavior === 'replace'
  }

  get searchInput() {
    return toInput(toElement(this.options.searchInput))
  }

  get virtualSource() {
    return sourceOfOptions(this.list, this.options)
  }

  get selectedKey() {
    return selectedKeyIn(this.list, this.control.selection, this.control.filled)
  }

  /** Focus enters at the first selected option, or else where it last was. */
  get entryKey() {
    const { list } = this
    const keys = [this.selectedKey, list.highlight.current]
    return keys.find((key) => optionOf(list, key) && !this.isHidden(key)) ?? list.firstKey
  }

  get items() {
    return optionValues(this.list)
  }

  indexOf(key: unknown) {
    if (this.list.data) return this.list.data.indexOf(key)
    const index = this.items.findIndex((value) => optionKey(value) === key)
    return index < 0 ? undefined : index
  }

  /** A range also leaves out the options that CSS hides. */
  isDisabled(key: unknown) {
    return !!optionOf(this.list, key)?.disabled || this.isHidden(key)
  }

  isSelected(value: unknown) {
    return this.control.selection.has(value)
  }

  pick(value: unknown, event: MouseEvent) {
    const [from, to] = [this.list.highlight.current ?? this.selectedKey, optionKey(value)]
    this.list.moveTo(to, { reason: 'pointer', event })
    selectByPress(this, [from, to], { reason: 'item-press', event })
  }

  /** Handles a key that is meant for the list, from an option or from the search input. */
  handleKey(event: KeyboardEvent) {
    const option = this.list.highlightedElement
    this.lastInput.pointerType = undefined
    if (moveOrSelect(this, event)) consume(event)
    else if (isSelectKey(event) && option) pressByKey(event, option)
  }

  private isHidden(key: unknown) {
    const element = this.list.registry.elementOf(key)
    return !!element && !isVisible(element)
  }

  /** Neither hovering nor the app's code may take focus from elsewhere in the page. */
  private moveFocus({ reason, event }: HighlightCause) {
    const isDeliberate = !!event && event.type !== 'pointermove'
    if (isDeliberate || hasFocusWithin(this.root.value))
      focus(this.searchInput ?? this.list.highlightedElement, reason === 'pointer')
  }
}
