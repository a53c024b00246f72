import { computed } from 'vue'
import { compositeProps } from '../../src/form/compositeProps.js'
import { hiddenInputApi } from '../../src/form/hiddenInputApi.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, resolverWith, rootSlot } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { numberHiddenProps, numberInputProps } from './inputProps.js'
import { NumberControl } from './NumberControl.js'
import { scrubAreaProps, Scrubbing, scrubCursorProps } from './Scrubbing.js'
import { stepperProps } from './stepperProps.js'
import type {
  NumberFieldOptions,
  ScrubAreaOptions,
  StepperOptions,
  UseNumberFieldParameters,
  UseNumberFieldReturnValue,
} from './useNumberField.types.js'

/** An input for a number in the user's locale, which can be stepped by keys, buttons, the wheel or dragging. */
export function useNumberField(parameters: UseNumberFieldParameters = {}): UseNumberFieldReturnValue {
  const options = readParameters<NumberFieldOptions>(parameters)
  const control = new NumberControl(options, emitTo(parameters), surroundingsOf(parameters, 'useNumberField'))
  const scrubbing = new Scrubbing(control)

  const stepperResolver = (direction: 1 | -1) =>
    resolverWith<StepperOptions>(['disabled', 'nativeButton'], (options, external) =>
      stepperProps(control, direction, options, external),
    )

  return {
    value: computed(() => control.value),
    inputValue: computed(() => control.text),
    disabled: computed(() => control.disabled),
    scrubbing: computed(() => control.isScrubbing.value),
    pointerLocked: computed(() => scrubbing.isLocked.value),
    ...rootSlot(parameters, (external) => compositeProps(control, {}, external)),
    ...hiddenInputApi(parameters, () => numberHiddenProps(control)),
    getGroupProps: resolver<object>((external) => numberGroupProps(control, external)),
    getInputProps: resolver((external) => numberInputProps(control, external)),
    getIncrementProps: stepperResolver(1),
    getDecrementProps: stepperResolver(-1),
    getScrubAreaProps: resolverWith<ScrubAreaOptions>(
      ['direction', 'pixelSensitivity', 'teleportDistance'],
      (options, external) => scrubAreaProps(scrubbing, options, external),
    ),
    getScrubAreaCursorProps: resolver((external) => scrubCursorProps(scrubbing, external)),
  }
}

export const numberGroupProps = (control: NumberControl, external: Props) =>
  mergeInto({ role: 'group', ...control.attributes }, external)
