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
   * Whether the element is a `<button>`. A part knows this from its tag, so set it only when `as` is a component, with
   * `#render`, or with a composable. By default, it is true for buttons and triggers, and false for items.
   */
  nativeButton?: boolean
}

export interface PressableTraits {
  native: boolean
  disabled: boolean
  /** Whether the element can take focus while it is disabled. */
  focusable?: boolean
}

/** `nativeButton` is needed only where the tag cannot be known before it is rendered. */
export const isNative = (nativeButton: boolean | undefined, tag: string | undefined, otherwise: boolean) =>
  nativeButton ?? (tag ? tag === 'button' : otherwise)

/** Adds the props of something that can be pressed or disabled: a button, a trigger or an item. */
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

/** Adds the props of a disabled element: the `disabled` attribute, or `aria-disabled` so that it can still take focus. */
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
