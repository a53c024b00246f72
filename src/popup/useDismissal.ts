import { watch } from 'vue'
import { useHidden } from '../dom/useHidden.js'
import { useEscapeFromPage } from '../layers/escape.js'
import { layerOn, useLayer } from '../layers/stack.js'
import { useCover } from '../layers/useCover.js'
import { useGuests } from '../layers/useGuests.js'
import { useOutsidePress } from '../layers/useOutsidePress.js'
import { during } from '../reactivity/effects.js'
import type { Popup } from './Popup.js'
import type { OpenChangeReason } from './popup.types.js'

export interface DismissalOptions {
  /** Whether a press on this path is no outside press. By default: on any of its triggers. */
  isOwn?(path: EventTarget[]): boolean
  onEscape?(event: KeyboardEvent): void
}

/** Makes an open popup a layer. It closes on Escape, on an outside press, with its trigger and with the layer around that. */
export function useDismissal(popup: Popup, surface: HTMLElement, { isOwn, onEscape }: DismissalOptions = {}) {
  const { view } = popup

  const getTrigger = () => popup.triggerElement
  const guests = useGuests(surface)
  const isCovered = useCover({ surface, getTrigger })
  useLayer({
    surface,
    getTrigger,
    getContent: () => view.popup,
    hasGuestOn: guests.isOn,
    isCovered: (path) => guests.isAnyOpen() || (!layerOn(path) && guests.isOn(path)) || isCovered(path),
    getClosing: () => popup.closing,
    onOwnerClose: ({ reason, event }) => popup.close(reason as OpenChangeReason, event),
    onEscape: onEscape ?? ((event) => popup.close('escape-key', event)),
  })
  useEscapeFromPage(surface)
  useOutsidePress({
    surface,
    getBackdrop: () => view.backdrop,
    isOwn: isOwn ?? ((path) => !!popup.triggers.on(path)),
    onOutsidePress: (event) => popup.close('outside-press', event),
  })
  during(getTrigger, (trigger) => useHidden(trigger, () => popup.close('trigger-removed')))
  watch(getTrigger, (element) => element || popup.close('trigger-removed'), { flush: 'post' })
}
