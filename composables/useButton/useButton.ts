import { computed } from 'vue'
import { isNative, pressableProps } from '../../src/press/pressableProps.js'
import { holdByKey, isHeldByKey, letGo, pressByKey } from '../../src/press/pressByKey.js'
import { rootSlot } from '../../src/props/resolver.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import type { ButtonOptions, UseButtonParameters, UseButtonReturnValue } from './useButton.types.js'

/** Makes any element a button, and lets a disabled one keep its place in the tab order. */
export function useButton(parameters: UseButtonParameters = {}): UseButtonReturnValue {
  const options = readParameters<ButtonOptions>(parameters)
  return {
    disabled: computed(() => !!options.disabled),
    ...rootSlot(parameters, (external) => buttonProps(options, external)),
  }
}

/** As on a native button, Enter presses on its way down, and Space on its way up. */
const createHandleKeydown = () => (event: KeyboardEvent) => {
  const element = event.currentTarget as HTMLElement
  if (event.target !== element) return
  if (event.key === 'Enter') pressByKey(event, element)
  if (event.key === ' ') holdByKey(event, element)
}

const createHandleKeyup = () => (event: KeyboardEvent) => {
  const element = event.target as HTMLElement
  if (event.key === ' ' && isHeldByKey(element)) pressByKey(event, element)
}

const createHandleBlur = () => (event: FocusEvent) => letGo(event.target!)

export function buttonProps(options: ButtonOptions, external: Props, tag?: string) {
  const native = isNative(options.nativeButton, tag, true)
  const traits = { native, disabled: !!options.disabled, focusable: options.focusableWhenDisabled }
  const own = native
    ? {}
    : { onKeydown: createHandleKeydown(), onKeyup: createHandleKeyup(), onBlur: createHandleBlur() }
  return pressableProps(traits, own, external)
}
