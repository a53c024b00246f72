import { joinIds } from '../../src/aria/links.js'
import type { CalendarButtonOptions } from '../../src/date/calendar/calendarProps.js'
import { dateRootProps } from '../../src/date/controlProps.js'
import type { Dates } from '../../src/date/date.types.js'
import { dateInputProps, type BoundOptions } from '../../src/date/field/inputProps.js'
import { entriesOf } from '../../src/date/model.js'
import { findProblem } from '../../src/date/problems.js'
import {
  dialogPopupProps,
  dialogTriggerAttributes,
  dialogTriggerProps,
} from '../../src/dialog/dialogProps.js'
import { consume } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { textOf } from '../../src/date/iso.js'
import type { TriggerKind } from '../../src/popup/Trigger.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { isSameValue } from '../../src/sameValue.js'
import type { Props } from '../../src/types.js'
import type { DatePicker } from './DatePicker.js'
import type { PresetOptions } from './useDatePicker.types.js'

export const pickerRootProps = ({ control, popup }: DatePicker, external: Props) =>
  dateRootProps(control, { 'data-popup-open': flag(popup.open) }, external)

/** As in a native date input, Alt+Down opens the calendar. */
const createHandleKeydown = (picker: DatePicker) => (event: KeyboardEvent) => {
  if (event.key !== 'ArrowDown' || !event.altKey) return
  consume(event)
  picker.pointerType = undefined
  picker.control.finishTyping({ reason: 'keyboard', event })
  picker.popup.request(true, { reason: 'list-navigation', event })
}

export function pickerInputProps(picker: DatePicker, options: BoundOptions, external: Props) {
  picker.control.expectsInput = true
  return dateInputProps(
    picker.inputs,
    options,
    mergeInto({ onKeydown: createHandleKeydown(picker) }, external),
  )
}

/** Beside an input, the trigger is an icon that needs a name. */
function nameOfTrigger({ control: { messages, spokenValue } }: DatePicker) {
  if (!spokenValue) return messages.chooseDate ?? 'Choose date'
  return messages.changeDate?.(spokenValue) ?? `Change date, ${spokenValue}`
}

export const datePickerTrigger: TriggerKind<DatePicker> = {
  attributes: dialogTriggerAttributes,
  props(picker, source, external, tag) {
    const { control, popup } = picker
    const toggle = (event: Event) =>
      popup.request(!source.trigger.open, { reason: 'trigger-press', event, trigger: source.trigger })
    const own = mergeInto(
      { ...control.attributes, 'data-placeholder': flag(!control.filled) },
      dialogTriggerAttributes(picker, source.open),
    )
    const options = { ...source.options, disabled: source.options.disabled || control.disabled }
    const button = (given: Props) =>
      dialogTriggerProps(
        picker,
        { options, open: source.open, ref: source.ref, trigger: source.trigger },
        toggle,
        own,
        given,
        tag,
      )
    if (control.hasInput) return button(mergeInto({ 'aria-label': nameOfTrigger(picker) }, external))

    const target = control.labelTargetProps((external.id as string | undefined) ?? control.options.id)
    const props = button(mergeInto(target, external))
    // The field's label would replace the button's content as its name, and that content is the value.
    const labelIds = control.field?.labelIds
    if (labelIds && !props['aria-label']) props['aria-labelledby'] ??= joinIds([labelIds, props.id as string])
    return control.describe(props)
  },
}

export const pickerPopupProps = (picker: DatePicker, external: Props) => {
  const name = external['aria-labelledby'] ? undefined : (picker.control.messages.chooseDate ?? 'Choose date')
  return dialogPopupProps(picker, mergeInto({ 'aria-label': name }, external))
}

/** The button may go away with the value, so focus moves on to the control, or within the popup to the calendar. */
const createHandleClear = (picker: DatePicker) => (event: MouseEvent) => {
  const { control, calendar, popup } = picker
  if (!control.choose([], { reason: 'clear-press', event })) return
  calendar.cancelRange()
  if (popup.open && event.composedPath().includes(popup.surface!)) focus(calendar.focusTarget, !!event.detail)
  else control.focus()
}

export function clearProps(
  picker: DatePicker,
  options: CalendarButtonOptions,
  external: Props,
  tag?: string,
) {
  const { control } = picker
  const own = {
    'aria-label': control.messages.clearDate ?? 'Clear date',
    'data-visible': flag(control.filled),
    onClick: createHandleClear(picker),
  }
  const traits = { nativeButton: options.nativeButton, disabled: options.disabled || !control.isEditable }
  return buttonProps(traits, own, external, tag)
}

function datesOf({ control, calendar }: DatePicker, { value }: PresetOptions): Dates {
  const entries = entriesOf(value, control.mode)
  const isDay = (index: number) => control.scale.hasTime && /^\d{4}-\d\d-\d\d$/.test(textOf(entries[index]))
  const dates = control.accept(value)
  return dates.map((each, index) =>
    each && isDay(index) ? calendar.picking.valueFor(control.scale.dayOf(each), index) : each,
  )
}

export function presetState(picker: DatePicker, options: PresetOptions) {
  const { control } = picker
  const dates = datesOf(picker, options)
  const isUnreadable = !!options.value && !dates.length && !Array.isArray(options.value)
  return {
    selected: !isUnreadable && isSameValue(dates, control.dates),
    disabled: !!options.disabled || !control.isEditable || isUnreadable || !!findProblem(control, dates),
  }
}

const createHandlePreset = (picker: DatePicker, options: PresetOptions) => (event: MouseEvent) => {
  const cause = { reason: 'preset-press', event }
  picker.calendar.cancelRange()
  if (picker.control.choose(datesOf(picker, options), cause)) picker.closeAfterPick(cause)
}

export function presetProps(picker: DatePicker, options: PresetOptions, external: Props, tag?: string) {
  const { selected, disabled } = presetState(picker, options)
  const own = {
    'aria-current': selected || undefined,
    'data-selected': flag(selected),
    onClick: createHandlePreset(picker, options),
  }
  return buttonProps({ nativeButton: options.nativeButton, disabled }, own, external, tag)
}
