import { onScopeDispose } from 'vue'
import { useReturnFocus } from '../layers/useReturnFocus.js'
import { useAnchor } from '../popup/anchored/useAnchor.js'
import { useDragToPick, useRevealWhenPlaced } from '../popup/listPopup.js'
import { useSlotAttributes } from '../popup/slotProps.js'
import { useDismissal } from '../popup/useDismissal.js'
import { useLinger } from '../popup/useLinger.js'
import { usePointerModality } from '../popup/usePointerModality.js'
import { during } from '../reactivity/effects.js'
import type { Picker } from './Picker.js'

export interface PickerPopupOptions {
  /** Whether an event's path outside the popup goes through a part of the picker. */
  isOwn(path: EventTarget[]): boolean
  isModal(): boolean
  /** The element outside the popup that stays usable while the popup is modal. */
  getExempt(): HTMLElement | undefined
  whileShowing?(): void
  whileOpen(surface: HTMLElement): void
}

/** Starts the behaviours of every picker's popup. While the popup is closed, only its presence runs. */
export function usePickerPopup(
  picker: Picker,
  { isOwn, isModal, getExempt, whileShowing, whileOpen }: PickerPopupOptions,
) {
  const { popup, anchoring, control } = picker

  onScopeDispose(() => picker.announcer?.clear(), true)
  popup.follow(() => {
    useLinger(popup)
    useSlotAttributes(picker)
    whileShowing?.()
    useAnchor(popup, anchoring)

    popup.whileOpen((surface) => {
      const { list } = picker
      useDismissal(popup, surface, { isOwn })
      if (popup.view.cause?.reason === 'trigger-press') {
        useDragToPick(popup, surface, {
          isOwn,
          itemOn: (event) => list.elementOf(list.registry.keyOn(event)),
        })
      }
      during(isModal, () => usePointerModality(popup, surface, getExempt, picker.pointerType !== 'touch'))
      during(
        () => control.disabled,
        () => popup.close('disabled'),
      )
      useRevealWhenPlaced(picker, () => list.reveal())
      whileOpen(surface)
    })
  })
}

/** For a popup that takes focus: returns focus to the trigger when the popup closes. */
export function usePickerReturnFocus(picker: Picker, surface: HTMLElement) {
  const { popup } = picker
  useReturnFocus({
    surface,
    timer: popup.timer,
    getTrigger: () => popup.triggerElement,
    getClosing: () => popup.closing,
    getReturnTarget: () => popup.triggerElement,
    wasOnlyHovered: () => false,
    isPick: ({ reason }) => reason === 'item-press',
    getFinalFocus: () => picker.popupPart?.finalFocus ?? picker.options.finalFocus,
    getPointerType: () => picker.pointerType,
  })
  // The trigger emitted no `blur` when focus moved into the popup, so the picker emits it when an outside press closes
  // the popup.
  onScopeDispose(
    () => popup.closing?.reason === 'outside-press' && picker.control.emit('blur', popup.closing.event),
  )
}
