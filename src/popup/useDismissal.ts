import { watch } from 'vue'
import { useEscapeFromPage } from '../layers/escape.js'
import { useLayer } from '../layers/stack.js'
import { useOutsidePress } from '../layers/useOutsidePress.js'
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

  useLayer({
    surface,
    getContent: () => view.popup,
    getTrigger: () => popup.triggerElement,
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
  watch(
    () => popup.triggerElement,
    (element) => element || popup.close('trigger-removed'),
    { flush: 'post' },
  )
}
