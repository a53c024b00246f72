import { shallowReactive } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { ItemList } from '../../src/collection/ItemList.js'
import { sourceOfOptions, type VirtualSource } from '../../src/collection/listOwner.js'
import { labelOfOption } from '../../src/collection/options.js'
import { focus } from '../../src/dom/focus.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { Picker, type AnyPickerOptions, type PickerHost } from '../../src/picker/Picker.js'
import { canRevealIn } from '../../src/popup/listPopup.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { SelectionControl, type SelectionHost } from '../../src/selection/SelectionControl.js'
import type { AlignmentOptions } from './useSelect.types.js'

export interface AnySelectOptions extends AnyPickerOptions, AlignmentOptions {}

/** A select: a selection in a form, and a picker whose options take real focus. */
export class SelectModel implements PickerHost, SelectionHost {
  readonly control: SelectionControl
  readonly picker: Picker
  /** The element in the trigger that shows the label. */
  valueElement?: HTMLElement
  private lazyOverflow?: { up: boolean; down: boolean }

  constructor(
    readonly options: AnySelectOptions,
    emit: Emit,
    around: Surroundings,
    position?: PositionOptions,
  ) {
    this.control = new SelectionControl(options, emit, around, this)
    this.picker = new Picker(options, this.control, this, position)
  }

  get holdsFocus() {
    return this.picker.popup.open
  }

  get virtualSource(): VirtualSource {
    return sourceOfOptions(this.picker.list, this.options)
  }

  /** Whether the list should lie over the trigger. There may be no room for that, and a virtual list never does. */
  get wantsAlignment() {
    const { anchoring, pointerType, list } = this.picker
    const part = anchoring.part as AlignmentOptions | undefined
    const isAsked = part?.alignItemWithTrigger ?? this.options.alignItemWithTrigger ?? true
    return isAsked && pointerType !== 'touch' && !anchoring.option('anchor') && !list.virtual.value
  }

  get isAligned() {
    return (this.picker.anchoring.side as string) === 'none'
  }

  /** The directions in which the list can scroll. */
  get overflow() {
    return (this.lazyOverflow ??= shallowReactive({ up: false, down: false }))
  }

  createList() {
    const { picker } = this
    const { popup } = picker
    return new ItemList({
      getRoot: () => picker.view.list ?? popup.view.popup,
      getLayout: (order) =>
        lineLayout(order, { orientation: 'vertical', dir: popup.dir, pageSize: PAGE_SIZE }),
      getEdge: () => 'stop',
      typeahead: new Typeahead((key) => labelOfOption(picker.list, key)),
      canReveal: () => canRevealIn(picker),
      moveFocus: () => this.focusList(),
    })
  }

  focusList() {
    const { list, pointerType } = this.picker
    focus(list.highlightedElement ?? list.root, !!pointerType)
  }

  pick(value: unknown, event: Event) {
    const { control } = this
    const isAccepted = control.isEditable && control.choose(value, { reason: 'item-press', event })
    if (isAccepted && !this.options.multiple) this.picker.popup.close('item-press', event)
  }

  hover(key: unknown, event: PointerEvent) {
    const { list, popup } = this.picker
    if (popup.open && key !== list.highlight.current) list.moveTo(key, { reason: 'pointer', event })
  }
}
