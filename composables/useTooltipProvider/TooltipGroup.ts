import { onScopeDispose, shallowRef, type InjectionKey } from 'vue'
import type { TooltipProviderOptions } from './useTooltipProvider.types.js'

export const TOOLTIP_GROUP: InjectionKey<TooltipGroup> = Symbol()

/** Tooltips that share their delays. While one is open, and shortly after it closes, the next opens without a delay. */
export class TooltipGroup {
  /** The tooltip that is open. */
  readonly current = shallowRef<object>()
  private closedAt = -Infinity

  constructor(readonly options: TooltipProviderOptions) {}

  get skipsDelay() {
    return !!this.current.value || Date.now() - this.closedAt < (this.options.timeout ?? 400)
  }

  /** Records a tooltip as the open one until the scope ends. */
  trackOpen(tooltip: object) {
    this.current.value = tooltip
    onScopeDispose(() => {
      this.closedAt = Date.now()
      if (this.current.value === tooltip) this.current.value = undefined
    })
  }
}
