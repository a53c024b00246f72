import { toRef, toValue } from 'vue'
import { rootSlot } from '../../src/props/resolver.js'
import type { Props, Reactive } from '../../src/types.js'
import { buttonProps, isNative, pressByKey } from './buttonProps.js'
import type { ButtonOptions, UseButtonParameters, UseButtonReturnValue } from './useButton.types.js'

/** The button that saw Space go down. Space may come up on one that took focus in between. */
const held = new WeakSet<EventTarget>()

/** A native button's keys: Enter presses on its way down, and Space on its way up. */
const KEYS = {
  onKeydown(event: KeyboardEvent) {
    const element = event.currentTarget as HTMLElement
    if (event.target !== element) return
    if (event.key === 'Enter') pressByKey(event, element)
    if (event.key === ' ') {
      event.preventDefault()
      held.add(element)
    }
  },
  onKeyup(event: KeyboardEvent) {
    if (event.key === ' ' && held.delete(event.target!)) pressByKey(event, event.target as HTMLElement)
  },
  onBlur: (event: FocusEvent) => held.delete(event.target!),
}

export function plainButtonProps(options: Reactive<ButtonOptions>, external: Props, tag?: string) {
  const native = isNative(toValue(options.nativeButton), tag, true)
  const traits = {
    native,
    disabled: !!toValue(options.disabled),
    focusable: toValue(options.focusableWhenDisabled),
  }
  return buttonProps(traits, native ? {} : { ...KEYS }, external)
}

/** Makes any element a button, and lets a disabled one keep its place in the tab order. */
export function useButton(parameters: UseButtonParameters = {}): UseButtonReturnValue {
  return {
    disabled: toRef(() => !!toValue(parameters.disabled)),
    ...rootSlot(parameters, (external) => plainButtonProps(parameters, external)),
  }
}
