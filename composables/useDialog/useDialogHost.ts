import { directionOf, pathOf } from '../../src/dom/elements.js'
import { isGone, useGone } from '../../src/dom/useGone.js'
import { findHost, ownElements } from '../../src/layers/findHost.js'
import { findPageHost } from '../../src/layers/findPageHost.js'
import { layersBelow, type Layer } from '../../src/layers/stack.js'
import { useStacking } from '../../src/layers/stacking.js'
import { during } from '../../src/reactivity/effects.js'
import type { Dialog } from './Dialog.js'

/** Finds a dialog its place in the page each time that it opens. */
export function useDialogHost(dialog: Dialog) {
  const { popup } = dialog

  function settle() {
    dialog.host.value = dialog.findHost() ?? findPageHost(document.body, dialog.opener)
    const around = dialog.getComponentNode()?.parentElement
    if (around && !popup.triggerElement) popup.view.dir = directionOf(around)
  }
  during(() => popup.open, settle, 'sync')

  /** A dialog that cannot be seen must not go on blocking the page. */
  function onGone() {
    const host = dialog.host.value!
    // It was only lodging with what it was opened from.
    const canMove =
      !dialog.givenContainer && isGone(host) && !pathOf(dialog.getComponentNode()).includes(host)
    if (canMove) settle()
    else popup.close('trigger-removed')
  }
  popup.whileOpen((surface) => useGone(surface, onGone))
}

/** Keeps an open dialog above those that opened before it, and clear of its host's clipping. */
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
