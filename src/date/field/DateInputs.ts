import { Stepper } from './Stepper.js'
import type { TypedDateControl } from './TypedDateControl.js'

/** What the inputs of a date field, a time field or a date picker share. */
export class DateInputs {
  readonly stepper: Stepper

  constructor(readonly control: TypedDateControl) {
    this.stepper = new Stepper(control)
  }
}
