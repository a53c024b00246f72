import { compositeProps } from '../form/compositeProps.js'
import { FormControl } from '../form/FormControl.js'
import { isLeaving, STOP_NATIVE_EVENTS, type NativeEventType } from '../form/nativeEvents.js'
import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import { hiddenInputsProps, type OptionSource } from './hiddenInputs.js'
import { SelectionControl } from './SelectionControl.js'

/** The root hands focus on to an item. A form library must not take that for the user leaving the control. */
function hideInnerBlur(event: FocusEvent) {
  if (event.target === event.currentTarget && !isLeaving(event)) event.stopImmediatePropagation()
}

/** The form control of a list that has no button or input before it: a listbox or a tree. */
export class ListControl extends SelectionControl {
  /** Native events come from the root, which has the control's name even when no one input does. */
  override fire(types: NativeEventType[]) {
    FormControl.prototype.fire.call(this, types)
  }

  rootProps(own: Props, external: Props) {
    const shared = {
      'aria-disabled': this.disabled || undefined,
      'aria-required': this.required || undefined,
      onBlurCapture: hideInnerBlur,
    }
    return this.describe(compositeProps(this, mergeInto(shared, own), external))
  }

  hiddenInputsProps(source: OptionSource) {
    const inputs = hiddenInputsProps(this, source)
    mergeInto(inputs[0]!, STOP_NATIVE_EVENTS)
    return inputs
  }
}
