import { toRef, toValue } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import type { Props, Reactive } from '../../src/types.js'
import { BUTTON_KEYS } from './buttonKeys.js'
import { buttonProps, isNative } from './buttonProps.js'
import type { ButtonOptions, UseButtonParameters, UseButtonReturnValue } from './useButton.types.js'

export function plainButtonProps(options: Reactive<ButtonOptions>, external: Props, tag?: string) {
  const native = isNative(toValue(options.nativeButton), tag, true)
  const traits = {
    native,
    disabled: !!toValue(options.disabled),
    focusable: toValue(options.focusableWhenDisabled),
  }
  return buttonProps(traits, native ? {} : { ...BUTTON_KEYS }, external)
}

/** Makes any element a button, and lets a disabled one keep its place in the tab order. */
export function useButton(parameters: UseButtonParameters = {}): UseButtonReturnValue {
  return {
    disabled: toRef(() => !!toValue(parameters.disabled)),
    ...rootSlot(parameters, (external) => plainButtonProps(parameters, external)),
  }
}
