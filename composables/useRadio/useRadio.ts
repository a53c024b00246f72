import { checkableApi } from '../../src/form/checkableApi.js'
import { markProps } from '../../src/form/checkableProps.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import { resolver } from '../../src/props/resolver.js'
import { findOwner } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { createRadio, RADIOS } from '../useRadioGroup/Radios.js'
import type { RadioOptions } from '../useRadioGroup/useRadioGroup.types.js'
import type { UseRadioParameters, UseRadioReturnValue } from './useRadio.types.js'

/** One radio of a group, for use in your own component, which then re-renders without its parent. */
export function useRadio(parameters: UseRadioParameters): UseRadioReturnValue {
  const group = findOwner(parameters.group, RADIOS, 'useRadio', 'group', 'useRadioGroup')
  const options = readParameters<RadioOptions>(parameters)
  const radio = createRadio(options, emitTo(parameters), useSurroundings(true), group)

  return {
    ...checkableApi(radio, parameters),
    getIndicatorProps: resolver<object>((external) => markProps(radio, external)),
  }
}
