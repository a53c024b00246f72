import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import { isNative, pressableProps, type NativeButtonOptions } from './pressableProps.js'
import { holdByKey, pressByKey } from './pressByKey.js'

export interface ButtonOptions extends NativeButtonOptions {
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
  /**
   * Keeps it in the tab order while disabled.
   * @default false
   */
  focusableWhenDisabled?: boolean
}

/** As on a native button, Enter presses on its way down, and Space on its way up. */
const createHandleKeydown = (takesEnter: boolean) => (event: KeyboardEvent) => {
  const element = event.currentTarget as HTMLElement
  if (event.target !== element) return
  if (event.key === 'Enter' && takesEnter) pressByKey(event, element)
  if (event.key === ' ') holdByKey(event, element)
}

/** Lets keys press an element that is no `<button>`. */
export const keyPressProps = (takesEnter = true) => ({ onKeydown: createHandleKeydown(takesEnter) })

/** Completes `own` as a button, whatever its tag. */
export function buttonProps(options: ButtonOptions, own: Props, external: Props, tag?: string) {
  const native = isNative(options.nativeButton, tag, true)
  const traits = { native, disabled: !!options.disabled, focusable: options.focusableWhenDisabled }
  if (!native) mergeInto(own, keyPressProps())
  return pressableProps(traits, own, external)
}
