import { computed, getCurrentScope, nextTick, onScopeDispose, watch } from 'vue'
import { matches, pathOf } from '../../src/dom/elements.js'
import type { Container } from '../../src/dom/toElement.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { dialogCoreApi } from '../../src/dialog/dialogCoreApi.js'
import { useReturnFocusTargets } from '../../src/dialog/dialogFocus.js'
import { dialogTriggerAttributes, dialogTriggerProps } from '../../src/dialog/dialogProps.js'
import { useDialogLayer } from '../../src/dialog/useDialogLayer.js'
import { popupApi } from '../../src/popup/popupApi.js'
import { shareOptions, type AddRootProps } from '../../src/popup/sharedOptions.js'
import { backdropProps, slotProps, useSlotAttributes, useSlotVariables } from '../../src/popup/slotProps.js'
import type { TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { useLinger } from '../../src/popup/useLinger.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { hiddenUnless } from '../../src/presence/presenceAttributes.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { asHandle, givenOwner } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { Dialog, DIALOG, type AllDialogOptions } from './Dialog.js'
import type { DialogRefs, UseDialogParameters, UseDialogReturnValue } from './useDialog.types.js'
import { useDialogHost, useDialogStacking } from './useDialogHost.js'

/** A dialog and its trigger, for your own elements. The result is also a `handle` for the dialog's parts. */
export function useDialog<Payload = unknown, Answer = unknown>(
  parameters: UseDialogParameters = {},
): UseDialogReturnValue<Payload, Answer> {
  const dialog = dialogFrom(Dialog, parameters, 'useDialog')
  useDialogBehaviours(dialog)
  return dialogApi(dialog, parameters)
}

export function dialogFrom<Kind extends Dialog>(
  kind: new (options: never, emit: Emit, addRootProps: AddRootProps) => Kind,
  parameters: UseDialogParameters,
  composableName: string,
) {
  const { options, emit, addRootProps } = shareOptions<AllDialogOptions>(parameters, [
    'initialFocus',
    'finalFocus',
  ])
  const dialog = new kind(options as never, emit, addRootProps)
  dialog.parent = givenOwner(parameters.parent, DIALOG, composableName, 'parent', 'useDialog')
  return dialog
}

/** All the behaviours of a dialog. While the dialog is closed, only its presence runs. */
export function useDialogBehaviours(dialog: Dialog, alsoWhileShowing?: () => void) {
  const { popup } = dialog

  function whileOpen(content: HTMLElement) {
    const layer = useDialogLayer(dialog, content)
    useDialogStacking(dialog, layer)
    if (process.env.NODE_ENV !== 'production') warnIfUnnamed(content)
  }

  popup.follow(() => {
    useLinger(popup)
    useSlotAttributes(dialog)
    useReturnFocusTargets(dialog, dialog.getComponentNode)
    useDialogHost(dialog)
    useNesting(dialog)
    // Start again in a new container, because moving there loses focus, the focus guards and the place in the top
    // layer.
    during(
      () => dialog.container,
      () => popup.whileOpen(whileOpen),
    )
    alsoWhileShowing?.()
  })
}

/** Registers a showing dialog with its parent. If it is declared inside the parent's popup, it closes with the parent. */
function useNesting(dialog: Dialog) {
  const { parent, popup } = dialog
  useSlotVariables(popup, 'popup', () => ({ '--nested-dialogs': `${dialog.openAbove.length}` }))
  if (!parent) return

  parent.children.add(dialog)
  onScopeDispose(() => parent.children.delete(dialog))
  watch(
    () => parent.popup.closing,
    (cause) =>
      cause &&
      pathOf(dialog.getComponentNode()).includes(parent.popup.surface!) &&
      popup.close(cause.reason, cause.event),
  )
}

function warnIfUnnamed(content: HTMLElement) {
  // The title may be in a component that has not been rendered yet.
  const isNamed = () =>
    matches(content, '[aria-labelledby],[title]') || unshadowed(content).getAttribute('aria-label')?.trim()
  const scope = getCurrentScope()!
  void nextTick(() => {
    if (!scope.active || isNamed()) return
    warn(
      'A dialog has no accessible name. Put a <DialogTitle> (or `getTitleProps()`) in its popup, or give the popup an `aria-label`.',
    )
  })
}

const createHandleClick = (dialog: Dialog, source: TriggerSource) => (event: MouseEvent) => {
  const { trigger } = source
  dialog.popup.request(!trigger.open, { reason: 'trigger-press', event, trigger })
}

/** The button that opens a dialog. */
export const dialogTrigger: TriggerKind<Dialog> = {
  attributes: dialogTriggerAttributes,
  props(dialog, source, external, tag) {
    const own = dialogTriggerAttributes(dialog, source.open)
    return dialogTriggerProps(dialog, source, createHandleClick(dialog, source), own, external, tag)
  },
}

export const dialogViewportProps = (dialog: Dialog, external: Props) =>
  slotProps(
    dialog,
    'viewport',
    { role: 'presentation', ...hiddenUnless(dialog.popup.presence.mounted, {}) },
    external,
  )

/**
 * Hides a dialog's popup element while it is closed but kept mounted. For a popover, the positioner is hidden instead.
 */
export const withHiding = ({ popup }: Dialog, external: Props) =>
  mergeInto(hiddenUnless(popup.presence.mounted, {}), external)

/** Makes the result of a dialog's composable. */
export function dialogApi<Payload, Answer>(
  dialog: Dialog,
  refs: DialogRefs,
): UseDialogReturnValue<Payload, Answer> {
  const core = dialogCoreApi<Payload, Answer>(dialog)
  const getTriggerProps = resolver(useTriggerProps(dialog, dialogTrigger), refs.triggerRef)
  const getBackdropProps = resolver((external) => backdropProps(dialog, true, external), refs.backdropRef)
  const getViewportProps = resolver((external) => dialogViewportProps(dialog, external), refs.viewportRef)
  const getPopupProps = resolver((external) => core.popupProps(withHiding(dialog, external)), refs.popupRef)

  const result = {
    ...popupApi<Payload>(dialog.popup),
    ...core.result,
    // Before the dialog has opened, its host is unknown, but a Teleport needs some target.
    container: computed<Container>(
      () => dialog.givenContainer ?? dialog.containerFor(dialog.host.value) ?? 'body',
    ),
    nested: computed(() => dialog.isNested),
    getTriggerProps,
    getBackdropProps,
    getViewportProps,
    getPopupProps,
    triggerRef: refOf(getTriggerProps),
    backdropRef: refOf(getBackdropProps),
    viewportRef: refOf(getViewportProps),
    popupRef: refOf(getPopupProps),
  }
  return asHandle(result, DIALOG, dialog)
}
