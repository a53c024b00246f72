import { DESCRIPTION, NAME } from '../aria/links.js'
import { useLink } from '../aria/useLink.js'
import { ensureId } from '../dom/ensureId.js'
import { isInNonModalRegion } from '../layers/nonModalRegions.js'
import { useFocusTaken } from '../layers/focusOut.js'
import { isWithin, isUnderTrap } from '../layers/stack.js'
import { useOutsideClick } from '../layers/useOutsideClick.js'
import { usePopupLayer, type LayerTraits } from '../popup/useDismissal.js'
import type { DialogCore } from './DialogCore.js'
import { useDialogFocus } from './dialogFocus.js'
import { useModality } from './useModality.js'

/** Registers an open dialog as a layer, and sets up its accessible name, its focus and its dismissal. */
export function useDialogLayer(dialog: DialogCore, content: HTMLElement, traits?: LayerTraits) {
  const { popup, view } = dialog
  const surface = popup.surface!
  const layer = usePopupLayer(popup, surface, {
    getTrigger: () => dialog.opener,
    ...traits,
    standsAlone: true,
    isDismissedAt: (path) =>
      dialog.isDismissible && !popup.isHovered && !isWithin(surface, path) && !isOwn(path),
  })

  view.id = ensureId(content)
  useLink(content, NAME, () => view.title ?? traits?.getTrigger())
  useLink(content, DESCRIPTION, () => view.description)

  // Modality is set up before focus, so that on closing the page stops being inert before focus returns to it.
  const isBackground = useModality(dialog, layer, content)
  const isOwn = (path: EventTarget[]) =>
    isInNonModalRegion(path) || !!popup.triggers.on(path) || !isBackground(path)
  const isPressPending = useOutsideClick(layer, {
    getBackdrop: () => popup.view.backdrop,
    blocksPage: () => dialog.blocksPage,
    isOwn,
    onOutsidePress: (event) => dialog.isDismissible && popup.close('outside-press', event),
  })
  useFocusTaken({
    surface,
    isOwn: (path) => isOwn(path) || path[0] === dialog.opener || isUnderTrap(layer),
    onFocusOut(event) {
      // If a press moved focus, wait for it to end. The dialog then closes with the reason `outside-press`.
      if (dialog.isDismissible && !dialog.trapsFocus && !isPressPending()) popup.close('focus-out', event)
    },
  })
  useDialogFocus(dialog, layer, content)
  return layer
}
