import { mayUseOrca } from '../aria/orca.js'
import type { Option } from '../collection/options.js'
import { consume } from '../dom/events.js'
import { focus } from '../dom/focus.js'
import { arrayOrder } from '../navigation/order.js'
import { Typeahead } from '../navigation/Typeahead.js'
import type { Entry } from '../popup/Popup.js'
import { claimMousedown, markHandledOnMousedown, wasHandledOnMousedown } from '../press/earlyPress.js'
import { createHandlePointerdown } from '../press/lastInput.js'
import { isNative, pressableProps } from '../press/pressableProps.js'
import { isPressKey, pressByKey } from '../press/pressByKey.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props, RefTarget } from '../types.js'
import { describeByValue } from './describeByValue.js'
import type { Picker } from './Picker.js'
import type { PickerTriggerOptions } from './picker.types.js'

function toggle(picker: Picker, event: Event, entry: Entry) {
  // The `mousedown` was prevented, so the browser has not focused the button. Focus must be there if the popup stays
  // closed.
  focus(picker.control.element, !!picker.pointerType)
  picker.popup.request(!picker.popup.open, { reason: 'trigger-press', event, entry })
}

/** As on a closed native select, letters choose an item without opening the list. */
async function chooseByLetter(picker: Picker, typeahead: Typeahead<Option>, event: KeyboardEvent) {
  const letters = typeahead.add(event.key)
  const options = (await picker.readOptions()).filter(({ disabled }) => !disabled)
  const selected = options.find(({ value }) => picker.isSelected(value))
  const match = typeahead.find(
    arrayOrder(() => options),
    selected,
    letters,
  )
  const { control } = picker
  if (!match || !control.choose(match.value, { reason: 'none', event })) return
  // Orca does not follow the value of a closed combobox.
  if (control.element && mayUseOrca(control.element)) void picker.announceChange(() => control.text)
}

const createHandleMousedown = (picker: Picker) => (event: MouseEvent) => {
  // A touch waits for `click`, as it may be a scroll. Its `mousedown` is still claimed, so that an input keeps focus.
  if (!claimMousedown(event, picker.popup.open) || picker.pointerType === 'touch') return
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
  const typeahead = (picker.closedTypeahead ??= new Typeahead(({ label }) => label!))

  if (!popup.open && picker.control.isEditable && !options.multiple && typeahead.accepts(event)) {
    consume(event)
    return chooseByLetter(picker, typeahead, event)
  }
  if (isPressKey(event)) return pressByKey(event, button)
  if ((event.key !== 'ArrowDown' && event.key !== 'ArrowUp') || event.ctrlKey || event.metaKey) return
  consume(event)
  popup.request(true, { reason: 'list-navigation', event, entry: event.key === 'ArrowUp' ? 'last' : 'first' })
}

/** The props of the element that stands for the form control and takes focus: the button or the input. */
export function controlProps(picker: Picker, external: Props): Props {
  const { control } = picker
  const own = {
    ref(target: RefTarget) {
      control.rootRef(target)
      picker.trigger.ref(target)
    },
    role: 'combobox',
    'aria-required': control.required || undefined,
    onBlur: (event: Event) => control.holdsFocus || control.emit('blur', event),
  }
  return mergeInto(own, control.labelTargetProps((external.id as string | undefined) ?? picker.options.id))
}

/**
 * The props of the button that opens a picker. `isControl` is false if an input beside the button takes focus instead.
 */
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
    'aria-readonly': (isControl && picker.control.readOnly) || undefined,
    ...picker.controlAttributes,
    onPointerdown: createHandlePointerdown(picker),
    onMousedown: createHandleMousedown(picker),
    onClick: createHandleClick(picker),
    onKeydown: createHandleKeydown(picker),
    onFocus: isControl ? describeByValue : undefined,
  }
  const disabled = !!options.disabled || picker.control.disabled
  if (disabled) Object.assign(shared, { onMousedown: undefined, onKeydown: undefined })
  mergeInto(mergeInto(shared, isControl && controlProps(picker, external)), own)
  const props = pressableProps(
    { native: isNative(options.nativeButton, tag, true), disabled },
    shared,
    external,
  )
  return isControl ? picker.describe(props) : props
}
