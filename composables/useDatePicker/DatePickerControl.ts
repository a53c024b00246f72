import { computed, shallowRef } from 'vue'
import { TypedDateControl } from '../../src/date/field/TypedDateControl.js'

/** The form control of a date picker, whose input is optional. Without one, the trigger stands for the control. */
export class DatePickerControl extends TypedDateControl {
  /** Whether an input has been rendered. No element can tell that on a server, or before mounting. */
  expectsInput = false
  private readonly isMounted = shallowRef(false)
  private readonly hasMountedInput = computed(() => this.textInputs.some(Boolean))

  override get hasInput() {
    return this.isMounted.value ? this.hasMountedInput.value : this.expectsInput
  }

  protected override connect(element: HTMLElement) {
    super.connect(element)
    this.isMounted.value = true
  }
}
