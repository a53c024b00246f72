import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { NativeInput } from './control.types.js'
import type { FormControl } from './FormControl.js'
import { elementsOf } from './nativeForm.js'

const senders = new WeakMap<Element, object>()

const attributesOf = ({ name, formId }: FormControl, value: string) => ({
  type: 'hidden',
  // Without this, Firefox restores the input's old value after Back.
  autocomplete: 'off',
  name,
  form: formId,
  value,
})

/** The props of the inputs that submit a control's several values, one each. */
export function sentValuesProps(control: FormControl, texts: readonly string[]): Props[] {
  const ref: FunctionRef = (target) => target && senders.set(toElement(target)!, control)
  const own = { ref, disabled: control.disabled }
  return control.name ? texts.map((text) => mergeInto(attributesOf(control, text), own)) : []
}

/**
 * Makes a form send `texts` for a control until the next render. An app may read its form straight after `reset()`,
 * and a reset neither adds nor removes inputs.
 */
export function sendUntilRender(control: FormControl, near: NativeInput, texts: readonly string[]) {
  if (!control.name || control.disabled || !near.form) return
  const rendered = elementsOf(near.form).filter((input) => senders.get(input) === control)
  const standIns = texts.map((text) => {
    const input = near.ownerDocument.createElement('input')
    writeAttributes(input, attributesOf(control, text))
    return input
  })
  for (const input of rendered) input.disabled = true
  near.after(...standIns)
  queueMicrotask(() => {
    for (const input of standIns) input.remove()
    for (const input of rendered) input.disabled = control.disabled
  })
}
