import type { ComponentPublicInstance } from 'vue'
import type { FinalFocus, InitialFocus } from '../layers/useReturnFocus.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import type { ElementSlotProps, Resolver, ResolverWith } from '../types.js'

/** Whether the page is blocked, only focus is kept in, or neither. */
export type Modal = boolean | 'trap-focus'

export interface DialogFocusOptions {
  /**
   * What takes focus on opening: an element, `false` for nothing, or a function of how it was opened. By default, what
   * has `autofocus`, or else the first control. The popup takes it after a touch, or if that control is scrolled out of view.
   */
  initialFocus?: InitialFocus
  /** What takes focus on closing: an element, `false` for nothing, or a function of how it was closed. By default, what it was opened from. */
  finalFocus?: FinalFocus
}

export interface CloseOptions<Answer = unknown> extends NativeButtonOptions {
  /** What `ask()` resolves to when this button closes the popup. */
  value?: Answer
  /**
   * Stops it from being pressed.
   * @default false
   */
  disabled?: boolean
}

/** What the composable of a dialog, a drawer or a popover adds to that of any popup. */
export interface DialogCoreReturnValue<Payload, Answer> {
  /** Opens it with a payload. The promise gives the `value` that it is closed with, and `undefined` for any other end. */
  ask: (
    payload?: Payload,
    options?: { trigger?: Element | ComponentPublicInstance | null },
  ) => Promise<Answer | undefined>
  /** Closes it, with an answer for `ask()`. An event is no answer, so this can be a listener. */
  close: (value?: Answer | Event) => void
  /** Props for the heading that names it. */
  getTitleProps: Resolver<ElementSlotProps>
  /** Props for the text that describes it. */
  getDescriptionProps: Resolver<ElementSlotProps>
  /** Props for a button that closes it. `value`, `disabled` and `nativeButton` may be among yours. */
  getCloseProps: ResolverWith<CloseOptions<Answer>>
}
