import { inject, provide, type VNode } from 'vue'
import { DIALOG, type Dialog } from '../../composables/useDialog/Dialog.js'
import { dialogViewportProps, withHiding } from '../../composables/useDialog/useDialog.js'
import type { PortalProps } from '../../composables/useDialog/useDialog.types.js'
import { findConfig } from '../../src/config/findConfig.js'
import { toContainer } from '../../src/dom/toElement.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { dialogPopupProps } from '../../src/dialog/dialogProps.js'
import type { Slot, TransitionState } from '../../src/popup/popup.types.js'
import { backdropProps } from '../../src/popup/slotProps.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { BOOLEAN, type PartContext, type PropDeclarations } from '../../src/render/definePart.js'
import { partName } from '../../src/render/renamed.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { whenRootActive } from '../popup/attachToHandle.js'
import { portal } from '../popup/portal.js'
import { IN_VIEWPORT } from './context.js'

export interface DialogState extends TransitionState {
  /** Whether this dialog is declared inside another dialog that is showing. */
  nested: boolean
  /** Whether a dialog that is declared inside this dialog is open. */
  nestedDialogOpen: boolean
}

export interface DialogBackdropOptions extends PortalProps {
  /**
   * Renders the backdrop in a nested dialog too. By default, only the outer dialog's backdrop is rendered.
   * @default false
   */
  forceRender?: boolean
}

export const portalDeclarations: PropDeclarations<PortalProps> = { container: null, keepMounted: BOOLEAN }

export const DIALOG_STATE = {
  open: ({ popup }: Dialog) => popup.open,
  transitionStatus: ({ popup }: Dialog) => popup.presence.status,
  nested: (dialog: Dialog) => dialog.isNested,
  nestedDialogOpen: (dialog: Dialog) => dialog.openAbove.length > 0,
}

/** Teleports the outermost of a dialog's viewport and popup. */
function outerPortal(dialog: Dialog, slot: Slot, props: PortalProps, context: PartContext) {
  const config = findConfig()
  whenRootActive(() => {
    dialog.portalPart = props
    dialog.config = config
  })
  return portal(dialog.popup, context, {
    slot,
    isKept: () => props.keepMounted ?? dialog.options.keepMounted,
    getContainer: () => dialog.container,
  })
}

export function dialogViewportView(dialog: Dialog, props: PortalProps, context: PartContext) {
  provide(IN_VIEWPORT, dialog)
  return {
    state: lazyState(dialog, DIALOG_STATE),
    props: (external: Props) => dialogViewportProps(dialog, external),
    place: outerPortal(dialog, 'viewport', props, context),
  }
}

export function dialogPopupView<State>(
  dialog: Dialog,
  state: State,
  props: PortalProps & DialogFocusOptions,
  context: PartContext,
) {
  const isInViewport = inject(IN_VIEWPORT, undefined) === dialog
  if (process.env.NODE_ENV !== 'production' && isInViewport && (props.keepMounted || props.container)) {
    warn(
      `<${partName()}> is in a viewport, which is what is teleported. Give \`container\` and \`keep-mounted\` to that.`,
    )
  }
  dialog.popupPart = props
  enclose(DIALOG, dialog)
  return {
    state,
    props: (external: Props) => dialogPopupProps(dialog, withHiding(dialog, external)),
    place: isInViewport ? undefined : outerPortal(dialog, 'popup', props, context),
  }
}

export function dialogBackdropView(dialog: Dialog, props: DialogBackdropOptions, context: PartContext) {
  const place = portal(dialog.popup, context, {
    slot: 'backdrop',
    isKept: () => props.keepMounted,
    getContainer: () => toContainer(props.container) ?? dialog.container,
  })
  return {
    state: lazyState(dialog, DIALOG_STATE),
    props: (external: Props) => backdropProps(dialog, true, external),
    place: (render: () => VNode) => (!props.forceRender && dialog.isNested ? null : place(render)),
  }
}
