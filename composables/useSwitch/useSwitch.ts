import { computed } from 'vue'
import { Checkable } from '../../src/form/Checkable.js'
import { checkableApi, uncheckedInputApi } from '../../src/form/checkableApi.js'
import { markProps } from '../../src/form/checkableProps.js'
import { surroundingsOf } from '../../src/form/surroundings.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { NativeSwitch } from './NativeSwitch.js'
import type {
  SwitchControlOptions,
  UseSwitchInputSlotProps,
  UseSwitchParameters,
  UseSwitchReturnValue,
} from './useSwitch.types.js'

/**
 * An on/off switch that works in forms. It can be an `<input>` itself, or any element with a hidden input beside it.
 */
export function useSwitch(parameters: UseSwitchParameters = {}): UseSwitchReturnValue {
  const options = readParameters<SwitchControlOptions>(parameters)
  const control = new Checkable(
    'switch',
    options,
    emitTo(parameters),
    surroundingsOf(parameters, 'useSwitch'),
  )
  const native = new NativeSwitch(control)
  const getInputProps = resolver<UseSwitchInputSlotProps>(
    (external) => native.inputProps(external),
    parameters.inputRef,
  )

  return {
    ...checkableApi(control, parameters),
    ...uncheckedInputApi(control),
    focusVisible: computed(() => native.focusVisible),
    getThumbProps: resolver<object>((external) => markProps(control, external)),
    getInputProps,
    inputRef: refOf(getInputProps),
  }
}
