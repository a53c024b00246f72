import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import type { FieldControl } from '../../src/form/control.types.js'
import type { FormValues } from './useForm.types.js'

interface Named {
  readonly name: string | undefined
  readonly control: FieldControl | undefined
}

const valueOf = ({ sentValue, fieldValue }: FieldControl) => sentValue ?? fieldValue

/** The value for controls that share a name: a list in document order, or for native radios the checked one's value. */
function sharedValueOf(controls: FieldControl[]) {
  if (controls.length === 1) return valueOf(controls[0]!)
  const areRadios = controls.every(({ inputs }) => inputs.length === 1 && inputs[0]!.type === 'radio')
  if (areRadios) return valueOf(controls.find(({ filled }) => filled) ?? controls[0]!)
  return controls.sort((a, b) => byDocumentOrder(a.element!, b.element!)).map(valueOf)
}

/** Collects the values of fields by name. Every field must have an enabled control. */
export function valuesOf(fields: Named[]): FormValues {
  const byName = new Map<string, FieldControl[]>()
  for (const { name, control } of fields) {
    if (name && byName.has(name)) byName.get(name)!.push(control!)
    else if (name) byName.set(name, [control!])
  }
  return Object.fromEntries(Array.from(byName, ([name, controls]) => [name, sharedValueOf(controls)]))
}
