import { onScopeDispose, watchPostEffect } from 'vue'
import { unshadowed } from '../dom/unshadowed.js'
import { pixels, writeStyle } from '../dom/write.js'
import type { Cause } from '../reactivity/emit.js'
import { contentSizeOf } from './contentSize.js'
import { PanelSet } from './PanelSet.js'

/** A button and the panel that it shows: a collapsible, or an item of an accordion. */
export interface Disclosure {
  readonly group: Disclosures
  readonly key: unknown
  readonly disabled: boolean
  request(open: boolean, cause: Cause): void
}

/**
 * Panels that expand and collapse. CSS cannot animate to `auto`, so each panel has a size in pixels while it animates.
 */
export class Disclosures {
  readonly set: PanelSet
  private readonly sizes = new Map<unknown, { width: number; height: number }>()

  constructor(
    private readonly family: 'accordion' | 'collapsible',
    getOpen: () => readonly unknown[],
  ) {
    this.set = new PanelSet({
      getOpen,
      getNextFocusTarget: (key) => this.set.controls.elementOf(key),
      beforeClose: (key) => this.pinSize(key),
      whileShowing: (key) => this.pinSizeOnEntry(key),
      onEntered: (key) => this.unpinSize(key),
    })
  }

  variablesOf(key: unknown) {
    const size = this.sizes.get(key)
    return {
      [`--${this.family}-panel-width`]: pixels(size?.width) || 'auto',
      [`--${this.family}-panel-height`]: pixels(size?.height) || 'auto',
    }
  }

  private pinSizeOnEntry(key: unknown) {
    const { presences } = this.set
    watchPostEffect(() => presences.isOpen(key) && presences.hasEntry(key) && this.pinSize(key))
    onScopeDispose(() => this.unpinSize(key))
  }

  private pinSize(key: unknown) {
    const panel = this.set.panels.elementOf(key)
    if (!panel) return
    this.sizes.set(key, contentSizeOf(panel))
    writeStyle(panel, this.variablesOf(key))
    // Forcing a layout makes the browser start the transition from this size.
    void unshadowed(panel).offsetHeight
  }

  private unpinSize(key: unknown) {
    const panel = this.set.panels.elementOf(key)
    if (this.sizes.delete(key) && panel) writeStyle(panel, this.variablesOf(key))
  }
}
