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
  // A label around it would pass the click on to the input.
  if (control.element?.closest('label')) event.preventDefault()
  control.press(event)
}

/** As on a native checkbox or radio, Enter is for the form. */
const createHandleKeydown = (control: Checkable) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter' || event.target !== event.currentTarget || event.defaultPrevented) return
  event.preventDefault()
  if (!hasShortcutKey(event) && !event.repeat) submitImplicitly(control.inputs[0]?.form)
}

/** The hidden input changes when its label is clicked, which would have focused a native one. */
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
    // A radio's group says these for it.
    'aria-readonly': (role !== 'radio' && control.readOnly) || undefined,
    'aria-required': (role !== 'radio' && control.required) || undefined,
    ...control.attributes,
    onClick: createHandleClick(control),
    onKeydown: isSwitch ? undefined : createHandleKeydown(control),
  }
  mergeInto(own, native ? control.labelTargetProps(options.id) : keyPressProps(isSwitch))
  const props = pressableProps({ native, disabled }, mergeInto(own, group?.memberProps(control)), external)
  // Not even a click focuses a disabled control.
  if (disabled) props.tabindex = undefined
  return control.describe(props)
}

/** What its input has, be that hidden or the control itself. */
export function checkableInputProps(control: Checkable) {
  const { value } = control.options
  const own = control.inputProps({
    show: (input, checked) => (input.checked = checked),
    // Vue keeps the `checked` attribute at the present value.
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
    // It has no attribute that a server could render.
    ref: (target: Element | null) =>
      target && ((toElement(target) as NativeInput).indeterminate = indeterminate),
    onChange: createHandleChange(control),
  })
  if (!isButton) mergeInto(own, control.labelTargetProps(options.id))
  return hiddenInputProps(control, Object.assign(own, group?.memberInputProps(control)))
}

/** Props for a second input, which sends `uncheckedValue` while the first sends nothing. */
export const uncheckedInputProps = ({ name, options, value, disabled }: Checkable) => ({
  type: 'hidden',
  name,
  form: options.form,
  value: options.uncheckedValue,
  disabled: disabled || value || options.uncheckedValue === undefined,
})

/** Props for an indicator or a thumb. */
export const markProps = (control: Checkable, external: Props) => mergeInto(control.attributes, external)
