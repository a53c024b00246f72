import type { InjectionKey } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { DialogCore } from '../../src/dialog/DialogCore.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { ComposableSetting } from '../../src/popup/sharedOptions.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { PopoverOptions } from './usePopover.types.js'

export const POPOVER: InjectionKey<Popover> = Symbol()

/** Pixels of the page that may show beside a popup that counts as filling its width. */
const MARGIN = 20

/** A popover's state, and what follows from its options. `usePopover.ts` lists what it does. */
export class Popover extends DialogCore<PopoverOptions> implements AnchoredWidget {
  readonly anchoring: Anchoring
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    options: PopoverOptions & DialogFocusOptions,
    emit: Emit,
    { position, overlay }: ComposableSetting<PositionOptions> = {},
  ) {
    super(options, emit, overlay)
    this.anchoring = new Anchoring(position)
  }

  get hover() {
    return (this.lazyHover ??= hoverIntentOf(
      this.popup,
      ({ options }) => options.delay ?? this.options.delay ?? 300,
    ))
  }

  get closeDelay() {
    return this.popup.trigger?.options.closeDelay ?? this.options.closeDelay ?? 0
  }

  get blocksPointer() {
    return !this.popup.isHovered
  }

  get blocksPage() {
    return this.options.modal === true && !this.popup.isHovered
  }

  /** On a phone the page scrolls on beside a narrow popover, as it does beside the system's own. */
  override get locksScrolling() {
    const { offsetWidth, ownerDocument } = unshadowed(this.popup.surface!)
    return this.pointerType !== 'touch' || offsetWidth >= ownerDocument.documentElement.clientWidth - MARGIN
  }

  /** Without a close button, someone with a touch screen reader would have no way out. */
  get trapsFocus() {
    return this.blocksPage
      ? this.closers.size > 0
      : this.options.modal === 'trap-focus' && !this.popup.isHovered
  }

  get instant(): Instant {
    const { reason, event } = this.popup.view.cause ?? {}
    if (reason === 'escape-key') return 'dismiss'
    if (reason === 'focus-out') return 'focus'
    return reason === 'trigger-press' && !(event as MouseEvent | undefined)?.detail ? 'click' : undefined
  }

  attributesOf(slot: Slot) {
    const attributes = anchoredAttributes(this, slot)
    if (slot === 'popup') attributes['aria-modal'] = (this.trapsFocus && !this.blocksPage) || undefined
    return attributes
  }
}
