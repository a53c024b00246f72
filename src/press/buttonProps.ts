import { mergeInto } from '../props/mergeProps.js'
import type { Props } from '../types.js'
import { isNative, pressableProps, type NativeButtonOptions } from './pressableProps.js'
import { holdByKey, pressByKey } from './pressByKey.js'

export interface PartButtonOptions extends NativeButtonOptions {
  /**
   * Whether the button is disabled.
   * @default false
   */
  disabled?: boolean
}

export interface ButtonOptions extends PartButtonOptions {
  /**
   * Keeps the button in the tab order while it is disabled.
   * @default false
   */
  focusableWhenDisabled?: boolean
}

/** As on a native button, Enter clicks on `keydown`, and Space on `keyup`. */
const createHandleKeydown = (takesEnter: boolean) => (event: KeyboardEvent) => {
  const element = event.currentTarget as HTMLElement
  if (event.target !== element) return
  if (event.key === 'Enter' && takesEnter) pressByKey(event, element)
  if (event.key === ' ') holdByKey(event, element)
}

/** Lets Enter and Space click an element that is not a `<button>`. */
export const keyPressProps = (takesEnter = true) => ({ onKeydown: createHandleKeydown(takesEnter) })

/** Adds the props that make an element of any tag a button. */
export function buttonProps(options: ButtonOptions, own: Props, external: Props, tag?: string) {
  const native = isNative(options.nativeButton, tag, true)
  const traits = { native, disabled: !!options.disabled, focusable: options.focusableWhenDisabled }
  if (!native) mergeInto(own, keyPressProps())
  return pressableProps(traits, own, external)
}
