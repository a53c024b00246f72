import { shallowReactive } from 'vue'
import { isConnected, matches, pathOf } from '../dom/elements.js'
import type { PointerType } from '../dom/events.js'
import { ownElements } from '../layers/findHost.js'
import { Popup } from '../popup/Popup.js'
import type { PopupOptions, Slot } from '../popup/popup.types.js'
import type { AddRootProps } from '../popup/sharedOptions.js'
import type { PopupWidget } from '../popup/slotProps.js'
import type { Emit } from '../reactivity/emit.js'
import type { Props } from '../types.js'
import type { DialogFocusOptions } from './dialog.types.js'

interface View {
  title?: HTMLElement
  description?: HTMLElement
  /** The id of the popup element, for the trigger's `aria-controls`. */
  id?: string
}

/** What a dialog, a drawer and a popover share: a popup with `role="dialog"` that holds any content and takes focus. */
export abstract class DialogCore<Options extends PopupOptions = PopupOptions> implements PopupWidget {
  readonly popup: Popup
  /** The props of the popup part, which win over `options`. */
  popupPart?: DialogFocusOptions
  /** The type of the pointer that was last used on the dialog, or nothing if a key was pressed since. */
  pointerType?: PointerType
  /** The elements that focus can return to on closing, best first. */
  returnFocusTargets?: HTMLElement[]
  private lazyView?: View
  private lazyCloseButtons?: Set<HTMLElement>

  constructor(
    readonly options: Options & DialogFocusOptions,
    readonly emit: Emit,
    readonly addRootProps?: AddRootProps,
  ) {
    this.popup = new Popup(options, emit)
  }

  /** Whether the dialog blocks the pointer from the page. */
  abstract get blocksPage(): boolean
  abstract get trapsFocus(): boolean
  abstract attributesOf(slot: Slot): Props

  get role() {
    return 'dialog'
  }

  /** Whether scrolling is also locked while the page is blocked. */
  get locksScrolling() {
    return true
  }

  /** Whether the dialog closes on an outside press, and when focus leaves it. */
  get isDismissible() {
    return true
  }

  /** Whether the popup element gets focus on opening, instead of its first control. */
  get focusesItself() {
    return this.pointerType === 'touch'
  }

  get view() {
    return (this.lazyView ??= shallowReactive<View>({}))
  }

  get closeButtons() {
    return (this.lazyCloseButtons ??= shallowReactive(new Set<HTMLElement>()))
  }

  /** The element that opened the dialog. If that is gone, the next return-focus target that is still in the page. */
  get opener() {
    const isClosedPopup = (node: EventTarget) =>
      ownElements.has(node as Element) && matches(node, '[data-closed]')
    return this.returnFocusTargets?.find(
      (target) => isConnected(target) && !pathOf(target).some(isClosedPopup),
    )
  }

  focusOption(name: keyof DialogFocusOptions) {
    return this.popupPart?.[name] ?? this.options[name]
  }
}
