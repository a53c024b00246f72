import { watchSyncEffect } from 'vue'
import { pageOf } from '../dom/elements.js'
import { writeAttributes, writeStyle } from '../dom/write.js'
import { handleEscape } from '../layers/escape.js'
import { ownElements } from '../layers/findHost.js'
import { hiddenUnless } from '../presence/presenceAttributes.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import { peek } from '../reactivity/effects.js'
import type { Props } from '../types.js'
import type { Popup } from './Popup.js'
import type { Slot } from './popup.types.js'

/** A widget that has a popup, anchored or not. */
export interface PopupWidget {
  readonly popup: Popup
  /** The attributes of a slot that change while the popup shows. */
  attributesOf(slot: Slot): Props
}

const SLOTS: Slot[] = ['positioner', 'viewport', 'popup', 'arrow', 'backdrop']

/**
 * Writes the attributes from `attributesOf` directly to the elements. They change several times during one opening, and
 * rendering them would re-render every item each time. Other renders use the same values, so Vue's attributes never
 * differ from these.
 */
export function useSlotAttributes(widget: PopupWidget) {
  const wasInert = new WeakMap<Element, boolean>()
  watchSyncEffect(() => {
    const { view, isInert } = widget.popup
    for (const slot of SLOTS) {
      const element = view[slot]
      if (!element) continue
      const attributes = widget.attributesOf(slot)
      // Write `inert` only when it changes, because a modal above the popup may have set it since.
      if (wasInert.get(element) === isInert) delete attributes.inert
      wasInert.set(element, isInert)
      writeAttributes(element, attributes)
    }
  })
}

/** Writes CSS variables directly to a slot's element, also to avoid re-rendering the items. */
export function useSlotVariables({ view }: Popup, slot: Slot, getVariables: () => Record<string, string>) {
  watchSyncEffect(() => view[slot] && writeStyle(view[slot], getVariables()))
}

const markAsOwn = (element: Element) => ownElements.add(element)

export function slotProps(widget: PopupWidget, slot: Slot, own: Props, external: Props) {
  const ref = slotRef(widget.popup.view, slot, markAsOwn)
  return mergeInto({ ...peek(() => widget.attributesOf(slot)), ...own, ref }, external)
}

const createHandleKeydown = (popup: Popup) => (event: KeyboardEvent) =>
  popup.open && handleEscape(event, pageOf(popup.surface!))

export function popupProps(widget: PopupWidget, external: Props) {
  return slotProps(widget, 'popup', { onKeydown: createHandleKeydown(widget.popup) }, external)
}

/** `takesPointer` is false for a hovered popup: its backdrop would otherwise end the hover on the trigger. */
export function backdropProps(widget: PopupWidget, takesPointer: boolean, external: Props) {
  const { open, presence } = widget.popup
  const style = { pointerEvents: open && takesPointer ? 'auto' : 'none' }
  const own = { role: 'presentation', ...hiddenUnless(presence.mounted, style) }
  return slotProps(widget, 'backdrop', own, external)
}
