import { mergeInto } from '../props/mergeProps.js'
import { pick } from '../props/pick.js'
import type { Props } from '../types.js'

const PRESS_LISTENER = /^on(Pointerdown|Mousedown|Keydown|Keyup)/

function block(event: Event) {
  event.preventDefault()
  event.stopImmediatePropagation()
}

export interface NativeButtonOptions {
  /**
   * Whether the element is a `<button>`. A part reads that from its tag; say so for a component, for `#render`
   * and with a composable. Buttons and triggers assume that it is, and items that it is not.
   */
  nativeButton?: boolean
}

export interface PressableTraits {
  native: boolean
  disabled: boolean
  /** Whether it can still take focus while disabled. */
  focusable?: boolean
}

/** `nativeButton` is needed only where the tag cannot be known before it is rendered. */
export const isNative = (nativeButton: boolean | undefined, tag: string | undefined, otherwise: boolean) =>
  nativeButton ?? (tag ? tag === 'button' : otherwise)

/** Completes `own` as something that can be pressed, or that is disabled: a button, a trigger or an item. */
export function pressableProps(
  { native, disabled, focusable }: PressableTraits,
  own: Props,
  external: Props,
) {
  if (native) own.type = 'button'
  else own.role ??= 'button'
  // Safari focuses a clicked <button> only if it has a tabindex.
  own.tabindex ??= disabled && !focusable ? -1 : 0
  if (!disabled) return mergeInto(own, external)
  return disable(own, external, native && !focusable)
}

/** Completes `own` as disabled: by the `disabled` attribute, or so that it can still take focus. */
export function disable(own: Props, external: Props, natively = false) {
  own[natively ? 'disabled' : 'aria-disabled'] = true
  own['data-disabled'] = ''
  // Capturing also stops listeners that we never see, such as a RouterLink's own.
  own.onClickCapture = own.onAuxclickCapture = block
  return mergeInto(
    own,
    pick(external, (key) => !PRESS_LISTENER.test(key)),
  )
}
