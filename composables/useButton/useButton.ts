import { computed } from 'vue'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { buttonOrLinkProps } from './buttonOrLinkProps.js'
import type { UseButtonParameters, UseButtonReturnValue } from './useButton.types.js'

/** Makes any element a button, and lets a disabled one keep its place in the tab order. */
export function useButton(parameters: UseButtonParameters = {}): UseButtonReturnValue {
  const options = readParameters<ButtonOptions>(parameters)
  return {
    disabled: computed(() => !!options.disabled),
    ...rootSlot(parameters, (external) => buttonOrLinkProps(options, external)),
  }
}
