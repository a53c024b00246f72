import type { NativeInput } from '../../src/form/control.types.js'
import type { NativeEventType } from '../../src/form/nativeEvents.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl, type ValueOptions } from '../../src/form/ValueControl.js'
import type { PickerCause, PickerControl } from '../../src/picker/Picker.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { HiddenInput } from '../../src/selection/HiddenInput.js'

interface Host {
  readonly holdsFocus: boolean
  /** The text that the input shows, which may be a suggestion that is not yet the value. */
  readonly inputText: string
  /** The visible input, if it is outside the popup. The form then submits that input, and there is no hidden one. */
  readonly outerInput: HTMLElement | undefined
  /** Set if another control shares the input. That one then belongs to the field. */
  readonly taker?: object
  labelOfItem(item: unknown): string
}

/** The form control of an autocomplete. Its value is text. */
export class AutocompleteControl extends ValueControl<string, ValueOptions> implements PickerControl {
  readonly hiddenInput: HiddenInput = new HiddenInput(this)

  constructor(
    options: ValueOptions,
    emit: Emit,
    around: Surroundings,
    private readonly host: Host,
  ) {
    super(options, emit, around)
  }

  accept(given: unknown) {
    return String(given ?? '')
  }

  override get field() {
    return this.host.taker ? undefined : super.field
  }

  override get isTyped() {
    return true
  }

  get typedText() {
    return this.state
  }

  get text() {
    return this.value
  }

  get sentValue() {
    return this.host.inputText
  }

  get holdsFocus() {
    return this.host.holdsFocus
  }

  choose(item: unknown, cause: PickerCause) {
    const text = this.host.labelOfItem(item)
    return this.staysAt(text) || this.change(text, cause)
  }

  override fire(types: NativeEventType[]) {
    this.hiddenInput.dispatch(types, this.host.outerInput as NativeInput | undefined)
  }
}
