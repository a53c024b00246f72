import { watch } from 'vue'
import { useHidden } from '../dom/useHidden.js'
import { isInNonModalRegion } from '../layers/nonModalRegions.js'
import { useEscapeClaim, useEscapeFromPage } from '../layers/escape.js'
import { isWithin, layerOn, useLayer, type Layer } from '../layers/stack.js'
import { useCloseRequest } from '../layers/useCloseRequest.js'
import { useIsCovered } from '../layers/useIsCovered.js'
import { useForeignPopups } from '../layers/useForeignPopups.js'
import { useOutsidePress } from '../layers/useOutsidePress.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'
import type { OpenChangeReason } from './popup.types.js'

export type LayerTraits = Pick<Layer, 'getTrigger'> & Partial<Layer>

/**
 * Registers an open popup as a layer. It closes on Escape and on the platform's close requests, such as Android's Back.
 */
export function usePopupLayer(popup: Popup, surface: HTMLElement, traits: LayerTraits) {
  const foreignPopups = useForeignPopups(surface)
  const isCovered = useIsCovered({ surface, getTrigger: traits.getTrigger })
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

/** The traits that close a layer together with the layer that contains its trigger. */
export const closesWithOwner = (popup: Popup): LayerTraits => ({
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
  /**
   * Whether a press on this path should not count as an outside press. By default, true on any of the popup's triggers.
   */
  isOwn?(path: EventTarget[]): boolean
}

/**
 * Registers an open popup as a layer. It closes on Escape, on an outside press, when its trigger is removed or hidden,
 * and when the layer that contains its trigger closes.
 */
export function useDismissal(popup: Popup, surface: HTMLElement, options: DismissalOptions = {}) {
  const { isOwn = (path) => !!popup.triggers.on(path), ...traits } = options
  // A hint that was opened by hovering or by code must not use up a press that is meant for the layer below.
  const consumesPress = () => !traits.isHint || popup.view.cause?.reason === 'trigger-focus'

  const layer = usePopupLayer(popup, surface, {
    ...closesWithOwner(popup),
    ...traits,
    isDismissedAt: (path) => consumesPress() && !isWithin(surface, path) && !isOwn(path),
  })
  useOutsidePress(layer, {
    getBackdrop: () => popup.view.backdrop,
    isOwn,
    onOutsidePress: (event) => popup.close('outside-press', event),
  })
  useCloseWithTrigger(popup)
  return layer
}
