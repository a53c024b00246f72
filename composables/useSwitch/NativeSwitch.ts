import { shallowRef } from 'vue'
import type { Checkable } from '../../src/form/Checkable.js'
import { checkableInputProps } from '../../src/form/checkableProps.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'

/** Browsers ignore `readonly` on a checkbox, so the click is prevented instead. */
const createHandleClick = (control: Checkable) => (event: Event) => control.readOnly && event.preventDefault()

const createHandleChange = (control: Checkable) => (event: Event) => {
  if (control.isEditable)
    control.request((event.target as NativeInput).checked, { reason: control.reason, event })
}

/** A switch that is a visible `<input>`. The input takes focus and fires its own events. */
export class NativeSwitch {
  private readonly showsFocus = shallowRef(false)

  constructor(private readonly control: Checkable) {
    control.reason = 'input-change'
  }

  get focusVisible() {
    return this.showsFocus.value && !this.control.disabled
  }

  inputProps(external: Props) {
    const { control, showsFocus } = this
    const handleFocus = () => (showsFocus.value = !!control.element?.matches(':focus-visible'))
    const own = mergeInto(checkableInputProps(control), {
      ref: control.rootRef,
      role: 'switch',
      'aria-checked': control.value,
      'aria-readonly': control.readOnly || undefined,
      onClick: createHandleClick(control),
      onChange: createHandleChange(control),
      onFocus: handleFocus,
      // After a click has focused the input, pressing a key makes `:focus-visible` match.
      onKeyup: handleFocus,
      onBlur: () => (showsFocus.value = false),
    })
    mergeInto(own, control.labelTargetProps((external.id as string | undefined) ?? control.options.id))
    const props = control.describe(mergeInto(own, external))
    // `restore` is called outside the merged listener, so that it also runs when the app's listener vetoes ours.
    const onChange = props.onChange as (event: Event) => unknown
    return { ...props, onChange: (event: Event) => Promise.all([onChange(event), control.restore()]) }
  }
}
