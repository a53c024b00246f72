import type { ComponentPublicInstance } from 'vue'
import type { FinalFocus, InitialFocus } from '../layers/useReturnFocus.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import type { ElementSlotProps, Resolver, ResolverWith } from '../types.js'

/** `true` blocks the page, `'trap-focus'` only traps focus, and `false` does neither. */
export type Modal = boolean | 'trap-focus'

export interface DialogFocusOptions {
  /**
   * What gets focus on opening: an element, `false` for nothing, or a function that is told how the popup was opened.
   * The default is the element with `autofocus`, or else the first control. The popup itself gets focus after a touch,
   * or if that control is scrolled out of view.
   */
  initialFocus?: InitialFocus
  /**
   * What gets focus on closing: an element, `false` for nothing, or a function that is told how the popup was closed.
   * The default is the element that opened the popup.
   */
  finalFocus?: FinalFocus
}

export interface CloseOptions<Answer = unknown> extends NativeButtonOptions {
  /** What `ask()` resolves to when this button closes the popup. */
  value?: Answer
  /**
   * Disables the button.
   * @default false
   */
  disabled?: boolean
}

/** What the composable of a dialog, a drawer or a popover adds to that of any popup. */
export interface DialogCoreReturnValue<Payload, Answer> {
  /**
   * Opens the popup with a payload. The promise resolves to the `value` that the popup is closed with, or to
   * `undefined` if it closes in any other way.
   */
  ask: (
    payload?: Payload,
    options?: { trigger?: Element | ComponentPublicInstance | null },
  ) => Promise<Answer | undefined>
  /**
   * Closes the popup, with an answer for `ask()`. An event does not count as an answer, so you can use this as a
   * listener.
   */
  close: (value?: Answer | Event) => void
  /** Props for the heading that names the popup. */
  getTitleProps: Resolver<ElementSlotProps>
  /** Props for the text that describes the popup. */
  getDescriptionProps: Resolver<ElementSlotProps>
  /** Props for a button that closes the popup. You can also pass `value`, `disabled` and `nativeButton`. */
  getCloseProps: ResolverWith<CloseOptions<Answer>>
}
