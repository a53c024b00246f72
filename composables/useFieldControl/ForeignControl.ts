import { shallowRef } from 'vue'
import { focusNext, tabOrderIn, takesFocus } from '../../src/dom/tabOrder.js'
import type { ControlOptions, NativeInput } from '../../src/form/control.types.js'
import { FormControl, INPUTS } from '../../src/form/FormControl.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import type { Author } from '../../src/reactivity/EditableValue.js'
import { snapshot } from '../../src/sameValue.js'

export interface ForeignOptions extends ControlOptions {
  value: unknown
}

/** A control that Plinth does not render, and whose value it only reads. */
export class ForeignControl extends FormControl<unknown, ForeignOptions> {
  /** The element that has the control's props. */
  readonly target = shallowRef<HTMLElement>()
  /** The cause of a change is unknown. A change counts as the user's if they have used the control since the last submission. */
  readonly state: { author: Author } = { author: 'app' }
  readonly resetValue: unknown

  constructor(
    options: ForeignOptions,
    around: Surroundings,
    private readonly onReset: (value: unknown) => void,
  ) {
    super(options, around)
    this.resetValue = snapshot(options.value)
  }

  get value() {
    return this.options.value
  }

  override get filled() {
    const { value } = this
    return Array.isArray(value) ? value.length > 0 : value !== false && super.filled
  }

  override get inputs() {
    const { element } = this
    if (!element) return []
    return (element.matches(INPUTS) ? [element] : [...element.querySelectorAll(INPUTS)]) as NativeInput[]
  }

  get form() {
    return this.inputs[0]?.form ?? this.element?.closest('form')
  }

  override focus() {
    const { element, target } = this
    if (!element || takesFocus(target.value ?? element) || takesFocus(element)) return
    focusNext(tabOrderIn(element), undefined, false)
  }

  /** Only a form reset requests a change. */
  request(value: unknown) {
    this.onReset(value)
    return true
  }

  /** The app's default may differ from the first value, so the app hears of every reset. */
  protected override reset() {
    this.request(snapshot(this.resetValue))
  }
}
