import { directionOf, pathOf } from '../../src/dom/elements.js'
import { isGone, useGone } from '../../src/dom/useGone.js'
import { findHost, ownElements } from '../../src/layers/findHost.js'
import { findPageHost } from '../../src/layers/findPageHost.js'
import { layersBelow, type Layer } from '../../src/layers/stack.js'
import { useStacking } from '../../src/layers/stacking.js'
import { during } from '../../src/reactivity/effects.js'
import type { Dialog } from './Dialog.js'

/** Finds the container for a dialog each time it opens. */
export function useDialogHost(dialog: Dialog) {
  const { popup } = dialog

  function updateHost() {
    dialog.host.value = dialog.findHost() ?? findPageHost(document.body, dialog.opener)
    const parentElement = dialog.getComponentNode()?.parentElement
    if (parentElement && !popup.triggerElement) popup.view.dir = directionOf(parentElement)
  }
  during(() => popup.open, updateHost, 'sync')

  /** A dialog that is no longer displayed must not keep blocking the page, so it moves or closes. */
  function onGone() {
    const host = dialog.host.value!
    // The dialog can move if the lost host belonged to its opener, and does not contain the place where it is declared.
    const canMove =
      !dialog.givenContainer && isGone(host) && !pathOf(dialog.getComponentNode()).includes(host)
    if (canMove) updateHost()
    else popup.close('trigger-removed')
  }
  popup.whileOpen((surface) => useGone(surface, onGone))
}

/** Keeps an open dialog above the layers that opened before it, and prevents its host from clipping it. */
export function useDialogStacking(dialog: Dialog, layer: Layer) {
  const { view } = dialog.popup

  function getElements() {
    const { backdrop, viewport = layer.surface } = view
    return backdrop ? [backdrop, viewport] : [viewport]
  }

  function stack(elements: HTMLElement[]) {
    const older = layersBelow(layer).flatMap((below) =>
      below.isHint || below.getClosing() ? [] : below.getElements(),
    )
    useStacking(elements, older, !dialog.givenContainer && !!findHost(elements.at(-1)!, ownElements))
  }
  during(getElements, stack, 'sync')
}
