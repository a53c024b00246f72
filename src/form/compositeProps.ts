import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import type { FormControl } from './FormControl.js'
import { createHandleFocusout } from './nativeEvents.js'

/** Builds the props for the root of a control that is not focused itself, but contains focusable elements. */
export function compositeProps(control: FormControl & { holdsFocus?: boolean }, own: Props, external: Props) {
  const shared = { ref: control.rootRef, ...control.attributes, onFocusout: createHandleFocusout(control) }
  return mergeInto(mergeInto(shared, own), external)
}
