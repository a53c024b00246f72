import { shallowReactive } from 'vue'
import { useUniqueId } from '../../src/dom/uniqueId.js'
import type { FieldControl } from '../../src/form/control.types.js'
import { LinkedIds } from '../../src/aria/LinkedIds.js'
import { Mounting } from '../../src/reactivity/Mounting.js'

/** The ids of the labels and descriptions of a field or a field item, and the controls that they belong to. */
export class Labelling {
  readonly id = useUniqueId()
  readonly mounting = new Mounting()
  readonly targets = new LinkedIds(this.id, this.mounting)
  readonly labels = new LinkedIds(`${this.id}-label`, this.mounting)
  readonly descriptions = new LinkedIds(
    `${this.id}-description`,
    this.mounting,
    () => this.mounting.isOnServer || this.mounting.isHydrating,
  )
  readonly controls = shallowReactive<FieldControl[]>([])

  /** Returns a function that removes the control. */
  add(control: FieldControl) {
    this.controls.push(control)
    return () => void this.controls.splice(this.controls.indexOf(control), 1)
  }
}
