import type { PositionDefaults, PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import { Calendar } from '../../src/date/calendar/Calendar.js'
import type { DateOptions } from '../../src/date/date.types.js'
import type { DateHost } from '../../src/date/DateControl.js'
import { DateInputs } from '../../src/date/field/DateInputs.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { DialogCore } from '../../src/dialog/DialogCore.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { DatePickerControl } from './DatePickerControl.js'
import type { DatePickerOptions } from './useDatePicker.types.js'

export type AllOptions = DatePickerOptions & DateOptions & DialogFocusOptions

/** A date picker: one control that inputs and a calendar both edit, and a dialog that holds the calendar. */
export class DatePicker extends DialogCore<AllOptions> implements AnchoredWidget, DateHost {
  readonly control: DatePickerControl
  readonly inputs: DateInputs
  readonly calendar: Calendar
  readonly anchoring: Anchoring

  /** `position` is a composable's parameters, which are used if there is no positioner part. */
  constructor(options: AllOptions, emit: Emit, around: Surroundings, position?: PositionOptions) {
    super(options, emit)
    this.control = new DatePickerControl('DatePicker', options, emit, around)
    this.inputs = new DateInputs(this.control)
    this.calendar = new Calendar(this.control, options, emit)
    this.anchoring = new Anchoring(position, this)
    this.control.host = this
    this.calendar.popup = { isOpen: () => this.popup.open, close: (cause) => this.closeAfterPick(cause) }
  }

  get positionDefaults(): PositionDefaults {
    return { anchor: this.control.hasInput ? this.control.element : undefined, align: 'start' }
  }

  get origin() {
    return this.control.element ?? this.popup.triggerElement
  }

  get holdsFocus() {
    return this.popup.open || this.calendar.holdsFocus
  }

  get focusTarget() {
    return this.popup.triggerElement ?? this.calendar.focusTarget
  }

  get blocksPointer() {
    return true
  }

  get blocksPage() {
    return this.options.modal === true
  }

  get trapsFocus() {
    return this.options.modal !== false
  }

  get instant(): Instant {
    return this.popup.view.cause?.reason === 'escape-key' ? 'dismiss' : undefined
  }

  /** The selected day, or else today, gets focus on opening. */
  override focusOption(name: keyof DialogFocusOptions) {
    const given = super.focusOption(name)
    return name === 'initialFocus' ? (given ?? this.calendar.focusTarget) : given
  }

  attributesOf(slot: Slot) {
    const attributes = anchoredAttributes(this, slot)
    if (slot === 'popup') attributes['aria-modal'] = (this.trapsFocus && !this.blocksPage) || undefined
    return attributes
  }

  /** Returns true if the popup has closed. */
  closeAfterPick({ event }: Cause) {
    return this.popup.open && this.options.closeOnSelect !== false && this.popup.close('item-press', event)
  }
}
