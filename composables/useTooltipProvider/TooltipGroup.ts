import { onScopeDispose, shallowRef, type InjectionKey } from 'vue'
import type { TooltipProviderOptions } from './useTooltipProvider.types.js'

export const TOOLTIP_GROUP: InjectionKey<TooltipGroup> = Symbol()

/** Tooltips that share their delays. While one shows, and for a moment after, the next needs no wait. */
export class TooltipGroup {
  /** The one that is open. */
  readonly current = shallowRef<object>()
  private closedAt = -Infinity

  constructor(readonly options: TooltipProviderOptions) {}

  get isWarm() {
    return !!this.current.value || Date.now() - this.closedAt < (this.options.timeout ?? 400)
  }

  /** Makes a tooltip the open one until the scope ends. */
  hold(tooltip: object) {
    this.current.value = tooltip
    onScopeDispose(() => {
      this.closedAt = Date.now()
      if (this.current.value === tooltip) this.current.value = undefined
    })
  }
}
