import { ensureId } from '../dom/ensureId.js'
import { labelBy, linkTo } from '../dom/labelBy.js'
import { isAside } from '../layers/asides.js'
import { useFocusTaken } from '../layers/focusOut.js'
import { isWithin, isUnderTrap } from '../layers/stack.js'
import { useOutsideClick } from '../layers/useOutsideClick.js'
import { usePopupLayer, type LayerTraits } from '../popup/useDismissal.js'
import type { Panel } from './Panel.js'
import { usePanelFocus } from './panelFocus.js'
import { useModality } from './useModality.js'

/** Makes an open panel a layer, with its name, its focus and its dismissal. */
export function usePanel(panel: Panel, content: HTMLElement, traits?: LayerTraits) {
  const { popup, view } = panel
  const surface = popup.surface!
  const layer = usePopupLayer(popup, surface, {
    getTrigger: () => panel.opener,
    ...traits,
    standsAlone: true,
    isDismissedAt: (path) =>
      panel.isDismissible && !popup.isHovered && !isWithin(surface, path) && !isOwn(path),
  })

  view.id = ensureId(content)
  labelBy(content, () => view.title ?? traits?.getTrigger())
  linkTo(content, 'aria-describedby', () => view.description)

  // Before focus returns, the page must be free to take it.
  const isBackground = useModality(panel, layer, content)
  const isOwn = (path: EventTarget[]) => isAside(path) || !!popup.triggers.on(path) || !isBackground(path)
  const isPressPending = useOutsideClick(layer, {
    getBackdrop: () => popup.view.backdrop,
    blocksPage: () => panel.blocksPage,
    isOwn,
    onOutsidePress: (event) => panel.isDismissible && popup.close('outside-press', event),
  })
  useFocusTaken({
    surface,
    isOwn: (path) => isOwn(path) || path[0] === panel.opener || isUnderTrap(layer),
    onFocusOut(event) {
      // A press that has moved focus is the real reason, and has yet to end.
      if (panel.isDismissible && !panel.trapsFocus && !isPressPending()) popup.close('focus-out', event)
    },
  })
  usePanelFocus(panel, layer, content)
  return layer
}
