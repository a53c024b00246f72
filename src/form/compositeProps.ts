import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import type { FormControl } from './FormControl.js'
import { createHandleFocusout } from './nativeEvents.js'

/** Completes `own` as the root of a control whose focus is on elements inside it. */
export function compositeProps(control: FormControl, own: Props, external: Props) {
  const shared = { ref: control.rootRef, ...control.attributes, onFocusout: createHandleFocusout() }
  return mergeInto(mergeInto(shared, own), external)
}
