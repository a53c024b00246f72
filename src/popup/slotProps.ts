import { toRaw, watchSyncEffect } from 'vue'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import { handleEscape } from '../layers/escape.js'
import { hiddenUnless } from '../presence/presenceAttributes.js'
import { mergeInto } from '../props/mergeProps.js'
import { peek } from '../reactivity/effects.js'
import type { Props, RefTarget } from '../types.js'
import type { Popup } from './Popup.js'
import type { Slot } from './popup.types.js'

/** A widget that has a popup, anchored or not. */
export interface PopupWidget {
  readonly popup: Popup
  /** The attributes of a slot that change while the popup shows. */
  attributesOf(slot: Slot): Props
}

const SLOTS: Slot[] = ['positioner', 'popup', 'arrow', 'backdrop']

/**
 * Writes those attributes to the elements. They change several times in one opening, and rendering them would
 * re-render every item each time. A render that happens anyway carries the same values, so Vue never disagrees.
 */
export function useSlotAttributes(widget: PopupWidget) {
  watchSyncEffect(() => {
    for (const slot of SLOTS) {
      const element = widget.popup.view[slot]
      if (element) writeAttributes(element, widget.attributesOf(slot))
    }
  })
}

export function slotProps(widget: PopupWidget, slot: Slot, own: Props, external: Props) {
  const { view } = widget.popup
  let rendered: HTMLElement | undefined
  function ref(target: RefTarget) {
    // The element that takes this one's place may have come first.
    if (target || !rendered || toRaw(view)[slot] === rendered) view[slot] = rendered = toElement(target)
  }
  return mergeInto({ ...peek(() => widget.attributesOf(slot)), ...own, ref }, external)
}

const createHandleKeydown = (popup: Popup) => (event: KeyboardEvent) =>
  popup.open && handleEscape(event, popup.surface!.ownerDocument)

export function popupProps(widget: PopupWidget, external: Props) {
  return slotProps(widget, 'popup', { onKeydown: createHandleKeydown(widget.popup) }, external)
}

/** Under a hovered popup, a backdrop that took the pointer would take it off the trigger. */
export function backdropProps(widget: PopupWidget, takesPointer: boolean, external: Props) {
  const { open, presence } = widget.popup
  const style = { pointerEvents: open && takesPointer ? 'auto' : 'none' }
  const own = { role: 'presentation', ...hiddenUnless(presence.mounted, style) }
  return slotProps(widget, 'backdrop', own, external)
}
