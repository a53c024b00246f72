import type { Ref } from 'vue'
import type { Reactive } from '../../src/types.js'

export interface TooltipProviderOptions {
  /** Milliseconds of hovering before a tooltip opens, unless its root or trigger says otherwise. */
  delay?: number
  /** Milliseconds after the pointer leaves before a tooltip closes, unless its root or trigger says otherwise. */
  closeDelay?: number
  /**
   * For how many milliseconds after one has closed the next opens at once.
   * @default 400
   */
  timeout?: number
}

export type UseTooltipProviderParameters = Reactive<TooltipProviderOptions>

export interface UseTooltipProviderReturnValue {
  /** Whether the user has one of its tooltips open. */
  active: Readonly<Ref<boolean>>
}
