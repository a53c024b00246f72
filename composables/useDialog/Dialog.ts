import { shallowReactive, shallowRef, type InjectionKey } from 'vue'
import { toContainer } from '../../src/dom/toElement.js'
import { findPageHost, type Host } from '../../src/layers/findPageHost.js'
import { DialogCore } from '../../src/dialog/DialogCore.js'
import type { Modal, DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import type { Slot } from '../../src/popup/popup.types.js'
import { openAttributes, transitionAttributes } from '../../src/presence/presenceAttributes.js'
import { flag } from '../../src/props/flag.js'
import type { Props } from '../../src/types.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import type { DialogOptions, PortalProps } from './useDialog.types.js'

export const DIALOG: InjectionKey<Dialog> = Symbol()

export type AllDialogOptions = DialogOptions & DialogFocusOptions & PortalProps

/** A dialog's state, and what follows from its options. `useDialog.ts` lists what it does. */
export class Dialog<Options extends AllDialogOptions = AllDialogOptions> extends DialogCore<Options> {
  /** The dialog that it is declared in. */
  parent?: Dialog
  /** The props of its outermost part, which win over `options`. */
  portalPart?: PortalProps
  /** Where it is declared. */
  getComponentNode = useComponentNode()
  /** Where it has been put for this opening, unless its user has chosen. */
  readonly host = shallowRef<Host>()
  private lazyChildren?: Set<Dialog>

  get modal(): Modal {
    return this.options.modal ?? true
  }

  get blocksPage() {
    return this.modal === true
  }

  get trapsFocus() {
    return !!this.modal
  }

  override get isDismissible() {
    return !this.options.disablePointerDismissal
  }

  /** The dialogs declared in it that are showing. */
  get children() {
    return (this.lazyChildren ??= shallowReactive(new Set<Dialog>()))
  }

  get isNested() {
    return !!this.parent?.popup.presence.mounted
  }

  /** The open dialogs above it, from its child to the front one. */
  get openAbove(): Dialog[] {
    const child = [...this.children].findLast(({ popup }) => popup.open)
    return child ? [child, ...child.openAbove] : []
  }

  get givenContainer() {
    return toContainer(this.portalPart?.container) ?? toContainer(this.options.container)
  }

  /** Where it is teleported to, once there is a page to go by. */
  get container() {
    return this.givenContainer ?? this.host.value ?? this.findHost()
  }

  findHost() {
    const home = this.getComponentNode() ?? this.popup.triggerElement
    return home && findPageHost(home, this.opener)
  }

  attributesOf(slot: Slot) {
    const { open, presence, view } = this.popup
    const attributes: Props = { ...openAttributes(open), ...transitionAttributes(presence.status) }
    if (slot === 'backdrop') return attributes

    attributes['data-nested'] = flag(this.isNested)
    attributes['data-nested-dialog-open'] = flag(this.openAbove.length)
    attributes.dir = view.dir
    attributes.inert = flag(!open)
    // A page that is inert needs no such promise, which would hide toasts and other libraries' popups too.
    if (slot === 'popup') attributes['aria-modal'] = this.modal === 'trap-focus' || undefined
    return attributes
  }
}
