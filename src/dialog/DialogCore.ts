import { shallowReactive } from 'vue'
import { matches, pathOf } from '../dom/elements.js'
import type { PointerType } from '../dom/events.js'
import { unshadowed } from '../dom/unshadowed.js'
import { ownElements } from '../layers/findHost.js'
import { Popup } from '../popup/Popup.js'
import type { PopupOptions, Slot } from '../popup/popup.types.js'
import type { Overlay } from '../popup/sharedOptions.js'
import type { PopupWidget } from '../popup/slotProps.js'
import type { Emit } from '../reactivity/emit.js'
import type { Props } from '../types.js'
import type { DialogFocusOptions } from './dialog.types.js'

interface View {
  title?: HTMLElement
  description?: HTMLElement
  /** The id of its popup, for a trigger to point at. */
  id?: string
}

/** A popup that holds any content and takes focus: what a dialog, a drawer and a popover have in common. */
export abstract class DialogCore<Options extends PopupOptions = PopupOptions> implements PopupWidget {
  readonly popup: Popup
  /** The props of the popup part, which win over `options`. */
  popupPart?: DialogFocusOptions
  /** The kind of pointer last used on it, or nothing after a key. */
  pointerType?: PointerType
  /** Where focus may return to, best first. */
  returnFocusTargets?: HTMLElement[]
  private lazyView?: View
  private lazyClosers?: Set<HTMLElement>

  constructor(
    readonly options: Options & DialogFocusOptions,
    readonly emit: Emit,
    readonly overlay?: Overlay,
  ) {
    this.popup = new Popup(options, emit)
  }

  /** Whether it keeps the pointer from the page. */
  abstract get blocksPage(): boolean
  abstract get trapsFocus(): boolean
  abstract attributesOf(slot: Slot): Props

  get role() {
    return 'dialog'
  }

  /** Whether the page stops scrolling whenever it is blocked. */
  get locksScrolling() {
    return true
  }

  /** Whether a press outside closes it, and so does focus that leaves. */
  get isDismissible() {
    return true
  }

  /** Whether the popup takes focus on opening, and not its first control. */
  get focusesItself() {
    return this.pointerType === 'touch'
  }

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  /** Its close buttons. */
  get closers() {
    return (this.lazyClosers ??= shallowReactive(new Set<HTMLElement>()))
  }

  /** What it was opened from, or the nearest thing to that which is left. */
  get opener() {
    const isClosedPopup = (node: EventTarget) =>
      ownElements.has(node as Element) && matches(node, '[data-closed]')
    return this.returnFocusTargets?.find(
      (way) => unshadowed(way).isConnected && !pathOf(way).some(isClosedPopup),
    )
  }

  focusOption(name: keyof DialogFocusOptions) {
    return this.popupPart?.[name] ?? this.options[name]
  }
}
