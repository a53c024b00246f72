import { watch } from 'vue'
import { useHidden } from '../dom/useHidden.js'
import { isInNonModalRegion } from '../layers/nonModalRegions.js'
import { useEscapeClaim, useEscapeFromPage } from '../layers/escape.js'
import { isWithin, layerOn, useLayer, type Layer } from '../layers/stack.js'
import { useCloseRequest } from '../layers/useCloseRequest.js'
import { useCover } from '../layers/useCover.js'
import { useForeignPopups } from '../layers/useForeignPopups.js'
import { useOutsidePress } from '../layers/useOutsidePress.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'
import type { OpenChangeReason } from './popup.types.js'

export type LayerTraits = Pick<Layer, 'getTrigger'> & Partial<Layer>

/** Makes an open popup a layer, which Escape and the platform's requests close. */
export function usePopupLayer(popup: Popup, surface: HTMLElement, traits: LayerTraits) {
  const foreignPopups = useForeignPopups(surface)
  const isCovered = useCover({ surface, getTrigger: traits.getTrigger })
  const layer: Layer = {
    surface,
    getContent: () => popup.view.popup,
    getElements: () => popup.elements,
    hasForeignPopupOn: foreignPopups.isOn,
    isCovered: (path) =>
      foreignPopups.isAnyOpen() ||
      isInNonModalRegion(path) ||
      (!layerOn(path) && foreignPopups.isOn(path)) ||
      isCovered(path),
    getClosing: () => popup.closing,
    onEscape: (event) => popup.close('escape-key', event),
    ...traits,
  }
  useLayer(layer)
  useEscapeFromPage(surface)
  useEscapeClaim(layer)
  if (!layer.isHint) useCloseRequest(layer, (event) => popup.close('close-watcher', event))
  return layer
}

/** What makes a layer close with the one that its trigger is in. */
export const tiedToOwner = (popup: Popup): LayerTraits => ({
  getTrigger: () => popup.triggerElement,
  onOwnerClose: ({ reason, event }) => popup.close(reason as OpenChangeReason, event),
})

/** Closes a popup whose trigger is removed or hidden. */
export function useCloseWithTrigger(popup: Popup) {
  const getTrigger = () => popup.triggerElement
  during(getTrigger, (trigger) => useHidden(trigger, () => popup.close('trigger-removed')))
  watch(getTrigger, (element) => element || popup.close('trigger-removed'), { flush: 'post' })
}

export interface DismissalOptions extends Pick<Partial<Layer>, 'isHint' | 'onEscape'> {
  /** Whether a press on this path is no outside press. By default: on any of its triggers. */
  isOwn?(path: EventTarget[]): boolean
}

/** Makes an open popup a layer. It closes on Escape, on an outside press, with its trigger and with the layer around that. */
export function useDismissal(popup: Popup, surface: HTMLElement, options: DismissalOptions = {}) {
  const { isOwn = (path) => !!popup.triggers.on(path), ...traits } = options
  // A hint that hovering or its owner keeps open must not cost the user a press.
  const takesPress = () => !traits.isHint || popup.view.cause?.reason === 'trigger-focus'

  const layer = usePopupLayer(popup, surface, {
    ...tiedToOwner(popup),
    ...traits,
    isDismissedAt: (path) => takesPress() && !isWithin(surface, path) && !isOwn(path),
  })
  useOutsidePress(layer, {
    getBackdrop: () => popup.view.backdrop,
    isOwn,
    onOutsidePress: (event) => popup.close('outside-press', event),
  })
  useCloseWithTrigger(popup)
  return layer
}
