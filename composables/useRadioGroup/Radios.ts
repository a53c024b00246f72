import { computed, type InjectionKey } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { Checkable, type AnyCheckableOptions, type CheckGroup } from '../../src/form/Checkable.js'
import { toFormValue } from '../../src/form/formValue.js'
import type { Surroundings } from '../../src/form/surroundings.js'
import { ValueControl } from '../../src/form/ValueControl.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { isSame } from '../../src/sameValue.js'
import type { RadioGroupOptions } from './useRadioGroup.types.js'
import { writePositions } from './writePositions.js'

export const RADIOS: InjectionKey<Radios> = Symbol()

const valueOf = ({ options }: Checkable) => options.value

/** Radios of which one is checked. */
export class Radios extends ValueControl<unknown, RadioGroupOptions<unknown>> implements CheckGroup {
  override readonly members = new Set<Checkable>()
  private readonly isEmpty = computed(() => this.value === null)

  readonly roving = new RovingGroup<Checkable>({
    mounting: this.around.mounting,
    getRoot: () => this.element,
    canFocus: ({ disabled }) => !disabled,
    isEntry: ({ value }) => value,
    onUpdate: (radios) => {
      if (this.element) writePositions(this.element, new Set(radios.map(({ element }) => element)))
      if (process.env.NODE_ENV !== 'production')
        warnOfDuplicates(this, '<RadioGroup>', 'radio', radios.map(valueOf))
    },
  })

  accept(given: unknown) {
    return given ?? null
  }

  /** The hidden input of the checked radio, or else of the first. */
  get input() {
    const { inputs } = this
    return inputs.find(({ checked }) => checked) ?? inputs[0]
  }

  override focus() {
    this.roving.entry?.focus()
  }

  isChecked(radio: Checkable) {
    return isSame(this.value, valueOf(radio))
  }

  isCheckedByReset(radio: Checkable) {
    return isSame(this.resetValue, valueOf(radio))
  }

  staysChecked(radio: Checkable, checked: boolean) {
    return checked ? this.staysAt(valueOf(radio), isSame) : !radio.value
  }

  check(radio: Checkable, checked: boolean, cause: Cause) {
    return checked && this.request(valueOf(radio), cause)
  }

  memberProps(radio: Checkable) {
    return this.roving.memberProps(radio)
  }

  /**
   * Browsers differ on whether a radio input with no name can be required, so a group with no name uses checkbox
   * inputs.
   */
  memberInputProps(radio: Checkable) {
    if (this.name) return { type: 'radio', value: toFormValue(valueOf(radio), this.name) }
    return { required: radio.required && this.isEmpty.value }
  }
}

export function createRadio(options: AnyCheckableOptions, emit: Emit, around: Surroundings, group: Radios) {
  const radio = new Checkable('radio', options, emit, around, group)
  if (radio.value || !group.filled) group.roving.offer(radio)
  return radio
}
