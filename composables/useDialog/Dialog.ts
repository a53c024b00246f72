import { shallowReactive, shallowRef, type InjectionKey } from 'vue'
import { findConfig } from '../../src/config/findConfig.js'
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

/** A dialog's state, and the values derived from its options. Its behaviours are listed in `useDialog.ts`. */
export class Dialog<Options extends AllDialogOptions = AllDialogOptions> extends DialogCore<Options> {
  /** The dialog that this one is declared in. */
  parent?: Dialog
  /** The props of the outermost part, which override `options`. */
  portalPart?: PortalProps
  /** The outermost part replaces these settings with those at its own place. */
  config = findConfig()
  /** Returns the DOM node at the place where the dialog is declared. */
  getComponentNode = useComponentNode()
  /** The container that was found for this opening. A `container` from the user overrides it. */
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

  /** The nested dialogs that are showing. */
  get children() {
    return (this.lazyChildren ??= shallowReactive(new Set<Dialog>()))
  }

  get isNested() {
    return !!this.parent?.popup.presence.mounted
  }

  /** The open dialogs above this one, from its child to the frontmost. */
  get openAbove(): Dialog[] {
    const child = [...this.children].findLast(({ popup }) => popup.open)
    return child ? [child, ...child.openAbove] : []
  }

  get givenContainer() {
    return toContainer(this.portalPart?.container) ?? toContainer(this.options.container)
  }

  /** The dialog's teleport target. It is undefined until there is a DOM node to find it from. */
  get container() {
    return this.givenContainer ?? this.containerFor(this.host.value ?? this.findHost())
  }

  containerFor(host: Host | undefined) {
    return (host && this.config?.containerFor(host)) ?? host
  }

  findHost() {
    const node = this.getComponentNode() ?? this.popup.triggerElement
    return node && findPageHost(node, this.opener)
  }

  attributesOf(slot: Slot) {
    const { open, presence, view } = this.popup
    const attributes: Props = { ...openAttributes(open), ...transitionAttributes(presence.status) }
    if (slot === 'backdrop') return attributes

    attributes['data-nested'] = flag(this.isNested)
    attributes['data-nested-dialog-open'] = flag(this.openAbove.length)
    attributes.dir = view.dir
    attributes.inert = flag(this.popup.isInert)
    // An inert page needs no `aria-modal`, which would also hide toasts and other libraries' popups from screen
    // readers.
    if (slot === 'popup') attributes['aria-modal'] = this.modal === 'trap-focus' || undefined
    return attributes
  }
}
