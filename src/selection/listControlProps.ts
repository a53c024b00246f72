import { isLeaving } from '../form/nativeEvents.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import type { SelectionControl } from './SelectionControl.js'

/** The props of a list that is a form control itself, with no button or input before it: a listbox or a tree. */
export function listControlProps(control: SelectionControl, own: Props, external: Props) {
  const shared = {
    ref: control.rootRef,
    'aria-disabled': control.disabled || undefined,
    'aria-required': control.required || undefined,
    ...control.attributes,
    onFocusout: (event: FocusEvent) => isLeaving(event) && control.emit('blur', event),
  }
  return control.describe(mergeInto(mergeInto(shared, own), external))
}
