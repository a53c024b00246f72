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

/** A popup counts as full-width if it is at most this many pixels narrower than the page. */
const MARGIN = 20

/** A popover's state, and the values derived from its options. Its behaviours are listed in `usePopover.ts`. */
export class Popover extends DialogCore<PopoverOptions> implements AnchoredWidget {
  readonly anchoring: Anchoring
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    options: PopoverOptions & DialogFocusOptions,
    emit: Emit,
    { position, addRootProps }: ComposableSetting<PositionOptions> = {},
  ) {
    super(options, emit, addRootProps)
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

  /** After a touch, the page can still scroll beside a narrow popover, as it can beside a phone's native popovers. */
  override get locksScrolling() {
    const { offsetWidth, ownerDocument } = unshadowed(this.popup.surface!)
    return this.pointerType !== 'touch' || offsetWidth >= ownerDocument.documentElement.clientWidth - MARGIN
  }

  /**
   * A modal popover traps focus only if it has a close button. Otherwise, users of touch screen readers could not leave
   * it.
   */
  get trapsFocus() {
    return this.blocksPage
      ? this.closeButtons.size > 0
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
