import { computed, nextTick, shallowRef } from 'vue'
import type { PositionDefaults, PositionOptions } from '../anchor/anchor.types.js'
import { Anchoring } from '../anchor/Anchoring.js'
import type { Typeahead } from '../navigation/Typeahead.js'
import type { PointerType } from '../dom/events.js'
import { useUniqueId } from '../dom/uniqueId.js'
import type { NativeInput } from '../form/control.types.js'
import type { LinkedIds } from '../aria/LinkedIds.js'
import { dispatchNativeEvents, type NativeEventType } from '../form/nativeEvents.js'
import type { Surroundings } from '../form/surroundings.js'
import { ValueControl } from '../form/ValueControl.js'
import { anchoredAttributes, type AnchoredWidget } from '../popup/anchored/anchoredProps.js'
import { Popup } from '../popup/Popup.js'
import type { PickerReason, Slot } from '../popup/popup.types.js'
import { Trigger } from '../popup/Trigger.js'
import { flag } from '../props/flag.js'
import type { Cause, Emit } from '../reactivity/emit.js'
import type { Props } from '../types.js'
import { isEqual, listedLabelOf, ownLabelOf, sentValueOf, type AnyFunctions } from './itemText.js'
import { keyOf, type Option, type OptionList } from './OptionList.js'
import type { FinalFocusOptions, PickerControlState, PickerOptions } from './picker.types.js'

export interface AnyPickerOptions extends PickerOptions, AnyFunctions, FinalFocusOptions {
  value?: unknown
  defaultValue?: unknown
  multiple?: boolean
  modal?: boolean
  autoComplete?: string
  items?: object
}

export type PickerCause = Cause<PickerReason> & Props

const NONE: readonly unknown[] = []

/** A form control whose value is picked from a list in a popup. A closed one has no list yet. */
export abstract class Picker<Options extends AnyPickerOptions = AnyPickerOptions>
  extends ValueControl<unknown, Options>
  implements AnchoredWidget
{
  readonly id = useUniqueId()
  readonly popup: Popup
  readonly anchoring: Anchoring
  /** What it opens from, and what focus comes back to: its input, or else its button. */
  readonly trigger: Trigger
  readonly instant = undefined
  readonly blocksPointer = true
  /** A label part brings this. */
  readonly labels = shallowRef<LinkedIds>()
  /** The props of the popup part, which win over `options`. */
  popupPart?: FinalFocusOptions
  /** The kind of pointer last used on it, or nothing after a key. */
  pointerType?: PointerType
  /** For letters that are typed on its closed button. */
  typeahead?: Typeahead
  hiddenInput?: NativeInput
  /** Whether the `input` event that is under way is its own, and no news to it. */
  isFiring = false
  /** Whether its items are rendered, unseen, so that they can be read while it is closed. */
  private readonly isProbed = shallowRef(false)
  private readonly chosenKeys = computed(() => new Set(this.chosen.map(keyOf)))
  private lazyList?: OptionList

  constructor(options: Options, emit: Emit, around: Surroundings, position?: PositionOptions) {
    super(options, emit, around)
    this.popup = new Popup(options, emit, this)
    this.anchoring = new Anchoring(position, this)
    this.trigger = new Trigger(this.popup.triggers, {})
  }

  protected abstract createList(): OptionList
  /** The user has pressed an item. */
  abstract pick(value: unknown, event: Event): void
  /** The pointer is on an item of the list, or on none. */
  abstract hover(key: unknown, event: PointerEvent): void
  abstract get isModal(): boolean

  accept(given: unknown): unknown {
    return this.options.multiple ? (Array.isArray(given) ? given : NONE) : (given ?? null)
  }

  isCopy(asked: unknown, given: unknown) {
    const [items, copies] = (this.options.multiple ? [asked, given] : [[asked], [given]]) as [
      unknown[],
      unknown[],
    ]
    return (
      items.length === copies.length && items.every((item, at) => isEqual(this.options, item, copies[at]))
    )
  }

  get list() {
    return (this.lazyList ??= this.createList())
  }

  get listId() {
    return this.list.element?.id || `${this.id}-list`
  }

  get positionDefaults(): PositionDefaults | undefined {
    return undefined
  }

  /** Until it is placed, the popup is at the top of the page, and the page would scroll there. */
  get canReveal() {
    return this.anchoring.isPlaced || !this.popup.view.positioner
  }

  get isKept() {
    return this.isProbed.value
  }

  /** Whether focus is in its popup, which is not leaving it. */
  get holdsFocus() {
    return this.popup.open
  }

  /** Its values as a list. A single `null` is among them, as an item may stand for it. */
  get chosen() {
    return (this.options.multiple ? this.value : [this.value]) as readonly unknown[]
  }

  override get filled() {
    return this.options.multiple ? this.chosen.length > 0 : super.filled
  }

  override get dirty() {
    const initial = this.options.multiple ? (this.resetValue as unknown[]) : [this.resetValue]
    return initial.length !== this.chosen.length || !initial.every((value) => this.isSelected(value))
  }

  /** What a form's values have for it. */
  get sentValue() {
    const sent = this.chosen.map((value) => sentValueOf(value, this.options))
    return this.options.multiple ? sent : sent[0]
  }

  /** The labels of what is chosen. */
  get text() {
    return this.chosen.map((value) => this.labelOf(value)).join(', ')
  }

  get controlState(): PickerControlState {
    const { popup, anchoring } = this
    const popupSide = popup.presence.isShowing ? anchoring.side : null
    return { ...this.editableState, open: popup.open, popupSide, placeholder: !this.filled }
  }

  /** The data attributes of its button and its input. */
  get controlAttributes(): Props {
    const { popup, anchoring } = this
    return {
      'data-popup-open': flag(popup.open),
      'data-pressed': flag(popup.open),
      'data-popup-side': popup.presence.isShowing ? anchoring.side : undefined,
      'data-placeholder': flag(!this.filled),
      ...this.attributes,
    }
  }

  attributesOf(slot: Slot) {
    return anchoredAttributes(this, slot)
  }

  labelOf(value: unknown): string {
    const { items, itemToStringLabel } = this.options
    if (itemToStringLabel && value !== null) return ownLabelOf(value, itemToStringLabel)
    return listedLabelOf(items, value, this.options) ?? ownLabelOf(value)
  }

  isSelected(value: unknown) {
    if (!this.options.isItemEqualToValue) return this.chosenKeys.value.has(keyOf(value))
    return this.chosen.some((each) => isEqual(this.options, value ?? null, each))
  }

  /** The key of the first item in the list that is chosen. */
  get selectedKey() {
    const { values, data } = this.list
    // A long list need not be gone through for nothing.
    const index = data && !this.filled ? -1 : values.findIndex((value) => this.isSelected(value))
    return index < 0 ? undefined : keyOf(values[index])
  }

  /** Makes an item the chosen one, or under `multiple` adds or removes it. Tells whether that went uncancelled. */
  choose(value: unknown, cause: PickerCause) {
    const isItem = (item: unknown, chosen: unknown) => isEqual(this.options, item ?? null, chosen)
    if (!this.options.multiple) return this.staysAt(value, isItem) || this.change(value, cause)
    return this.setChosen(value, !(this.latest as unknown[]).some((each) => isItem(value, each)), cause)
  }

  /** Adds a value or removes it, under `multiple`. */
  protected setChosen(value: unknown, isChosen: boolean, cause: PickerCause) {
    const redo = (chosen: unknown) => {
      const others = (chosen as unknown[]).filter((each) => !isEqual(this.options, value, each))
      return isChosen ? [...others, value] : others
    }
    return this.change(redo(this.latest), cause, { redo })
  }

  /** The items, for a list that may be closed. */
  async readOptions(): Promise<Option[]> {
    if (this.popup.presence.isShowing) return this.list.options
    this.isProbed.value = true
    await nextTick()
    this.isProbed.value = false
    return this.list.options
  }

  /** The input that forms know it by. */
  protected get eventTarget(): HTMLElement | undefined {
    return this.hiddenInput
  }

  /** Its own element may be an input, whose `value` is not ours to redefine. */
  override fire(types: NativeEventType[]) {
    this.isFiring = true
    if (this.eventTarget) dispatchNativeEvents(this.eventTarget, types)
    this.isFiring = false
    for (const type of types) this.emit(type, this.value)
  }

  override label(props: Props) {
    return super.label(props, this.labels.value?.value)
  }
}
