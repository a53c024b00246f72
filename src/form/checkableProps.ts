import { hasShortcutKey } from '../dom/events.js'
import { toElement } from '../dom/toElement.js'
import { keyPressProps } from '../press/buttonProps.js'
import { isNative, pressableProps } from '../press/pressableProps.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { Checkable } from './Checkable.js'
import type { NativeInput } from './control.types.js'
import { toFormValue } from './formValue.js'
import { hiddenInputProps } from './hiddenInput.js'
import { submitImplicitly } from './implicitSubmission.js'
import { nameByLabel } from '../aria/nameByLabel.js'

const createHandleClick = (control: Checkable) => (event: Event) => {
  // A `<label>` around the control would forward the click to the hidden input, and toggle it a second time.
  if (control.element?.closest('label')) event.preventDefault()
  control.press(event)
}

/** Enter submits the form, as it does on a native checkbox or radio. */
const createHandleKeydown = (control: Checkable) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter' || event.target !== event.currentTarget || event.defaultPrevented) return
  event.preventDefault()
  if (!hasShortcutKey(event) && !event.repeat) submitImplicitly(control.inputs[0]?.form)
}

/** Clicking a label changes the hidden input. A native control would also get focus, so the visible control does. */
const createHandleChange = (control: Checkable) => (event: Event) => {
  control.press(event, (event.target as NativeInput).checked)
  if (!control.disabled) control.element?.focus({ preventScroll: true })
}

export const isButtonOf = (control: Checkable, tag?: string) =>
  isNative(control.options.nativeButton, tag, false)

/** Props for the element that the user sees and presses. */
export function checkableRootProps(control: Checkable, external: Props, tag?: string) {
  const { role, disabled, group, options } = control
  const native = isButtonOf(control, tag)
  const isSwitch = role === 'switch'
  const name = () => nameByLabel(control.element, control.inputs[0])
  const ref: FunctionRef = (target) => {
    control.rootRef(target)
    if (target && !native) control.around.mounting.after(name)
  }

  const own = {
    ref,
    role,
    'aria-checked': control.indeterminate ? 'mixed' : control.value,
    // For a radio, these two attributes belong on the group.
    'aria-readonly': (role !== 'radio' && control.readOnly) || undefined,
    'aria-required': (role !== 'radio' && control.required) || undefined,
    ...control.attributes,
    onClick: createHandleClick(control),
    onKeydown: isSwitch ? undefined : createHandleKeydown(control),
  }
  mergeInto(own, native ? control.labelTargetProps(options.id) : keyPressProps(isSwitch))
  const props = pressableProps({ native, disabled }, mergeInto(own, group?.memberProps(control)), external)
  // Without a `tabindex`, a disabled control cannot be focused even by a click.
  if (disabled) props.tabindex = undefined
  return control.describe(props)
}

/** Props for the control's `<input>`, whether that is hidden or is the visible control. */
export function checkableInputProps(control: Checkable) {
  const { value } = control.options
  const own = control.inputProps({
    show: (input, checked) => (input.checked = checked),
    // Vue keeps the `checked` attribute equal to the current value, so the default must be set again before a reset.
    setDefault: (input, checked) => (input.defaultChecked = checked),
    adopt({ checked, defaultChecked }) {
      if (checked === defaultChecked) return
      if (control.isEditable) control.request(checked, { reason: control.reason })
      void control.restore()
    },
  })
  return mergeInto(own, {
    type: 'checkbox',
    name: control.name,
    value: value === undefined || value === null ? undefined : toFormValue(value, control.name),
    checked: control.value,
    required: control.required,
  })
}

export function checkableHiddenProps(control: Checkable, isButton = isButtonOf(control)) {
  const { indeterminate, group, options } = control
  const own = mergeInto(checkableInputProps(control), {
    // `indeterminate` is only a DOM property. It has no attribute that a server could render.
    ref: (target: Element | null) =>
      target && ((toElement(target) as NativeInput).indeterminate = indeterminate),
    onChange: createHandleChange(control),
  })
  if (!isButton) mergeInto(own, control.labelTargetProps(options.id))
  return hiddenInputProps(control, Object.assign(own, group?.memberInputProps(control)))
}

/** Props for a second input, which submits `uncheckedValue` while the control is unchecked. */
export const uncheckedInputProps = ({ name, options, value, disabled }: Checkable) => ({
  type: 'hidden',
  name,
  form: options.form,
  value: options.uncheckedValue,
  disabled: disabled || value || options.uncheckedValue === undefined,
})

/** Props for an indicator or a thumb. It is hidden from screen readers, which would read a glyph as part of the name. */
export const markProps = (control: Checkable, external: Props) =>
  mergeInto({ 'aria-hidden': true, ...control.attributes }, external)
