import type { Ref } from 'vue'
import type { Reactive } from '../../src/types.js'

export interface TooltipProviderOptions {
  /** Milliseconds of hovering before a tooltip opens, unless its root or trigger says otherwise. */
  delay?: number
  /** Milliseconds after the pointer leaves before a tooltip closes, unless its root or trigger says otherwise. */
  closeDelay?: number
  /**
   * For how many milliseconds after a tooltip closes the next one opens without a delay.
   * @default 400
   */
  timeout?: number
}

export type UseTooltipProviderParameters = Reactive<TooltipProviderOptions>

export interface UseTooltipProviderReturnValue {
  /** Whether the user has opened one of the provider's tooltips. */
  active: Readonly<Ref<boolean>>
}
