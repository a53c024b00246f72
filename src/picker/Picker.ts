import { nextTick, shallowReactive, shallowRef } from 'vue'
import type { PositionDefaults, PositionOptions } from '../anchor/anchor.types.js'
import { Anchoring } from '../anchor/Anchoring.js'
import { Announcer } from '../aria/Announcer.js'
import type { LinkedIds } from '../aria/LinkedIds.js'
import type { ItemList } from '../collection/ItemList.js'
import type { ListOwner } from '../collection/listOwner.js'
import { knownOptions, type Option } from '../collection/options.js'
import type { PointerType } from '../dom/events.js'
import { useUniqueId } from '../dom/uniqueId.js'
import type { ValueControl } from '../form/ValueControl.js'
import type { Typeahead } from '../navigation/Typeahead.js'
import { anchoredAttributes, type AnchoredWidget } from '../popup/anchored/anchoredProps.js'
import { Popup } from '../popup/Popup.js'
import type { PickerReason, Slot } from '../popup/popup.types.js'
import { Trigger } from '../popup/Trigger.js'
import { flag } from '../props/flag.js'
import type { Cause } from '../reactivity/emit.js'
import type { HiddenInput } from '../selection/HiddenInput.js'
import { selectedKeyIn } from '../selection/selectedKeyIn.js'
import type { Selection } from '../selection/Selection.js'
import type { SelectionControlOptions } from '../selection/SelectionControl.js'
import type { Props } from '../types.js'
import type { FinalFocusOptions, PickerControlState, PickerOptions } from './picker.types.js'

export interface AnyPickerOptions extends PickerOptions, SelectionControlOptions, FinalFocusOptions {
  modal?: boolean
}

export type PickerCause = Cause<PickerReason> & Props

/** The form control that a picker sets: a selection, or an autocomplete's text. */
export interface PickerControl extends ValueControl<unknown, SelectionControlOptions> {
  readonly hiddenInput: HiddenInput
  readonly selection?: Selection
  readonly holdsFocus: boolean | undefined
  /** The value as the user reads it. */
  readonly text: string
  /** Sets the value from an option. Returns false if the change was cancelled. */
  choose(value: unknown, cause: PickerCause): boolean
}

/** The things in which a select's picker differs from a combobox's. */
export interface PickerHost extends ListOwner {
  readonly positionDefaults?: PositionDefaults
  createList(): ItemList
  /** Handles a press on an option. */
  pick(value: unknown, event: Event): void
  /** Handles a pointer move onto an option, or off all options. */
  hover(key: unknown, event: PointerEvent): void
  /** More data attributes for a part of the popup, or for the button and the input. */
  attributesOf?(slot: Slot | 'control'): Props | undefined
  /** Adds the options that are known only as data to those that are rendered. */
  completeOptions?(rendered: Option[]): Option[]
}

interface View {
  /** The element of the list part. A select may have none, and its popup is then the list. */
  list?: HTMLElement
}

/** An anchored popup with a list of options, from which the user sets a form control. The list is made on first use. */
export class Picker implements AnchoredWidget {
  readonly id = useUniqueId()
  readonly popup: Popup
  readonly anchoring: Anchoring
  /** The element that opens the popup and that focus returns to: the input, or else the button. */
  readonly trigger: Trigger
  readonly instant = undefined
  readonly blocksPointer = true
  /** The ids of the label parts. The first label part creates this. */
  readonly labels = shallowRef<LinkedIds>()
  /** The props of the popup part, which win over `options`. */
  popupPart?: FinalFocusOptions
  /** The kind of pointer last used on the picker, or `undefined` after a key. */
  pointerType?: PointerType
  /** Collects the letters that are typed on the button while the popup is closed. */
  closedTypeahead?: Typeahead<Option>
  /** It is made for the first announcement. */
  announcer?: Announcer
  /** True for the one tick in which a closed picker renders its options, invisibly, to read them. */
  private readonly isReadingOptions = shallowRef(false)
  private lazyList?: ItemList
  private lazyView?: View

  constructor(
    readonly options: AnyPickerOptions,
    readonly control: PickerControl,
    readonly host: PickerHost,
    position?: PositionOptions,
  ) {
    this.popup = new Popup(options, control.emit, control)
    this.anchoring = new Anchoring(position, host)
    this.trigger = new Trigger(this.popup.triggers, {})
  }

  get list() {
    return (this.lazyList ??= this.host.createList())
  }

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get listId() {
    return this.list.root?.id || `${this.id}-list`
  }

  get isKept() {
    return this.isReadingOptions.value
  }

  /** The key of the first selected option in the list. */
  get selectedKey() {
    const { selection, filled } = this.control
    return selection && selectedKeyIn(this.list, selection, filled)
  }

  get controlState(): PickerControlState {
    const { popup, anchoring, control } = this
    const popupSide = popup.presence.isShowing ? anchoring.side : null
    return { ...control.editableState, open: popup.open, popupSide, placeholder: !control.filled }
  }

  /** The data attributes of the button and the input. */
  get controlAttributes(): Props {
    const { popup, anchoring, control } = this
    return {
      'data-popup-open': flag(popup.open),
      'data-pressed': flag(popup.open),
      'data-popup-side': popup.presence.isShowing ? anchoring.side : undefined,
      'data-placeholder': flag(!control.filled),
      ...control.attributes,
      ...this.host.attributesOf?.('control'),
    }
  }

  attributesOf(slot: Slot) {
    return Object.assign(anchoredAttributes(this, slot), this.host.attributesOf?.(slot))
  }

  isSelected(value: unknown) {
    return !!this.control.selection?.has(value)
  }

  pick(value: unknown, event: Event) {
    this.host.pick(value, event)
  }

  /** Announces a change that was just requested, if the app accepts it. */
  async announceChange(getText: () => string) {
    const { control } = this
    if ((await control.answered()) && control.element)
      (this.announcer ??= new Announcer()).say(control.element, getText)
  }

  /** All the options, even while the popup is closed. */
  async readOptions(): Promise<Option[]> {
    const { list, popup, host } = this
    if (!list.data && !popup.presence.isShowing) {
      this.isReadingOptions.value = true
      await nextTick()
      this.isReadingOptions.value = false
    }
    const known = knownOptions(list)
    return host.completeOptions?.(known) ?? known
  }

  /** Names an element's finished props by the picker's labels and its field's. */
  label(props: Props) {
    return this.control.label(props, this.labels.value?.value)
  }

  /** The same as `label`, and adds the field's descriptions and errors. */
  describe(props: Props) {
    return this.control.describe(props, this.labels.value?.value)
  }
}
