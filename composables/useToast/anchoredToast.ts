import { directionOf } from '../../src/dom/elements.js'
import { toElement } from '../../src/dom/toElement.js'
import { findHost } from '../../src/layers/findHost.js'
import { positionerProps } from '../../src/popup/anchored/anchoredProps.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import { mergeProps } from '../../src/props/mergeProps.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import type { Toaster } from './Toaster.js'
import type { ToastItem } from './ToastItem.js'
import { useAboveLayers } from './useToasterHost.js'

/**
 * Positions a toast at its anchor, if the toast has a positioner. Apps without anchored toasts do not bundle this file.
 */
export function useToastAnchor(toaster: Toaster, { popup, anchoring }: ToastItem) {
  during(
    () => popup.view.positioner,
    (positioner) => {
      useAnchor(popup, anchoring)
      // The viewport may be unpositioned, and its `z-index` then has no effect. So the positioner is raised separately.
      during(
        () => !findHost(positioner),
        () => useAboveLayers(toaster, positioner),
      )
      const anchor = toElement(anchoring.anchor)
      if (anchor) popup.view.dir = directionOf(anchor)
    },
  )
}

export function toastPositionerProps(item: ToastItem, external: Props) {
  const { class: className, style } = item.toast.positionerProps ?? {}
  return positionerProps(item, mergeProps({ role: 'presentation', class: className, style }, external))
}
