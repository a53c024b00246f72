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

/** Panels that grow and shrink. CSS cannot animate to `auto`, so each has its size in pixels while it moves. */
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
      beforeClose: (key) => this.fix(key),
      whileShowing: (key) => this.fixOnEntry(key),
      onEntered: (key) => this.release(key),
    })
  }

  variablesOf(key: unknown) {
    const size = this.sizes.get(key)
    return {
      [`--${this.family}-panel-width`]: pixels(size?.width) || 'auto',
      [`--${this.family}-panel-height`]: pixels(size?.height) || 'auto',
    }
  }

  private fixOnEntry(key: unknown) {
    const { presences } = this.set
    watchPostEffect(() => presences.isOpen(key) && presences.hasEntry(key) && this.fix(key))
    onScopeDispose(() => this.release(key))
  }

  private fix(key: unknown) {
    const panel = this.set.panels.elementOf(key)
    if (!panel) return
    this.sizes.set(key, contentSizeOf(panel))
    writeStyle(panel, this.variablesOf(key))
    // Reading it makes the browser take this size as the start.
    void unshadowed(panel).offsetHeight
  }

  private release(key: unknown) {
    const panel = this.set.panels.elementOf(key)
    if (this.sizes.delete(key) && panel) writeStyle(panel, this.variablesOf(key))
  }
}
