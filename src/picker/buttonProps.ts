import type { Order } from '../navigation/order.js'
import { findByLetters, Typeahead } from '../navigation/Typeahead.js'
import { consume, mayStartDrag, pointerTypeOf } from '../dom/events.js'
import { focus } from '../dom/focus.js'
import type { Entry } from '../popup/Popup.js'
import { markHandledOnMousedown, wasHandledOnMousedown } from '../press/earlyPress.js'
import { yieldToInnerControl } from '../press/innerControl.js'
import { isNative, pressableProps } from '../press/pressableProps.js'
import { isPressKey, pressByKey } from '../press/pressByKey.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props, RefTarget } from '../types.js'
import type { Picker } from './Picker.js'
import type { PickerTriggerOptions } from './picker.types.js'

function toggle(picker: Picker, event: Event, entry: Entry) {
  // A press has been kept from moving focus, which a list that stays closed would leave behind.
  focus(picker.element, !!picker.pointerType)
  picker.popup.request(!picker.popup.open, { reason: 'trigger-press', event, entry })
}

/** As on a closed native select, letters choose an item without opening the list. */
async function chooseByLetter(picker: Picker, typeahead: Typeahead, event: KeyboardEvent) {
  const letters = typeahead.add(event.key)
  const options = (await picker.readOptions()).filter(({ disabled }) => !disabled)
  const order: Order<number> = {
    next: (from = -1) => (from + 1 < options.length ? from + 1 : undefined),
    label: (index) => options[index]!.label!,
  }
  const from = options.findIndex(({ value }) => picker.isSelected(value))
  const match = findByLetters(order, from < 0 ? undefined : from, letters)
  if (match !== undefined) picker.choose(options[match]!.value, { reason: 'none', event })
}

export const createHandlePointerdown = (picker: Picker) => (event: PointerEvent) => {
  picker.pointerType = pointerTypeOf(event)
}

/** A mouse opens on its way down, so that it can drag on to an item. A finger may only be starting a swipe. */
const createHandleMousedown = (picker: Picker) => (event: MouseEvent) => {
  if (event.button || event.ctrlKey || mayStartDrag(event)) return
  if (yieldToInnerControl(event, picker.popup.open)) return
  event.preventDefault()
  if (picker.pointerType === 'touch') return
  markHandledOnMousedown(event.currentTarget as HTMLElement, event)
  toggle(picker, event, 'popup')
}

const createHandleClick = (picker: Picker) => (event: MouseEvent) => {
  if (!wasHandledOnMousedown(event.currentTarget as HTMLElement, event))
    toggle(picker, event, event.detail ? 'popup' : 'first')
}

const createHandleKeydown = (picker: Picker) => (event: KeyboardEvent) => {
  const { popup, options } = picker
  const button = event.currentTarget as HTMLElement
  if (event.target !== button) return
  picker.pointerType = undefined
  const typeahead = (picker.typeahead ??= new Typeahead())

  if (!popup.open && picker.isEditable && !options.multiple && typeahead.accepts(event)) {
    consume(event)
    return chooseByLetter(picker, typeahead, event)
  }
  if (isPressKey(event)) return pressByKey(event, button)
  if ((event.key !== 'ArrowDown' && event.key !== 'ArrowUp') || event.ctrlKey || event.metaKey) return
  consume(event)
  popup.request(true, { reason: 'list-navigation', event, entry: event.key === 'ArrowUp' ? 'last' : 'first' })
}

/** What the element that takes focus has, be that a button or an input. */
export function controlProps(picker: Picker, external: Props): Props {
  const own = {
    ref(target: RefTarget) {
      picker.rootRef(target)
      picker.trigger.ref(target)
    },
    role: 'combobox',
    'aria-required': picker.required || undefined,
    onBlur: () => picker.holdsFocus || picker.emit('blur'),
  }
  return mergeInto(own, picker.labelTargetProps((external.id as string | undefined) ?? picker.options.id))
}

/** Completes `own` as the button that opens a picker. It is the control, unless there is an input beside it. */
export function pickerButtonProps(
  picker: Picker,
  isControl: boolean,
  options: PickerTriggerOptions,
  own: Props,
  external: Props,
  tag?: string,
) {
  const { open } = picker.popup
  const shared = {
    tabindex: isControl ? undefined : -1,
    'aria-haspopup': 'listbox',
    'aria-expanded': open,
    'aria-controls': open ? picker.listId : undefined,
    'aria-readonly': (isControl && picker.readOnly) || undefined,
    ...picker.controlAttributes,
    onPointerdown: createHandlePointerdown(picker),
    onMousedown: createHandleMousedown(picker),
    onClick: createHandleClick(picker),
    onKeydown: createHandleKeydown(picker),
  }
  const disabled = !!options.disabled || picker.disabled
  if (disabled) Object.assign(shared, { onMousedown: undefined, onKeydown: undefined })
  mergeInto(mergeInto(shared, isControl && controlProps(picker, external)), own)
  const props = pressableProps(
    { native: isNative(options.nativeButton, tag, true), disabled },
    shared,
    external,
  )
  return isControl ? picker.describe(props) : props
}
