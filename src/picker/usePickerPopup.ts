import { onScopeDispose, watch, watchPostEffect } from 'vue'
import { warnOfDuplicates } from '../collection/warnOfDuplicates.js'
import { handFocus } from '../dom/focus.js'
import { skipTabStops } from '../dom/tabStops.js'
import { isWithin } from '../layers/stack.js'
import { useReturnFocus } from '../layers/useReturnFocus.js'
import { useAnchor } from '../popup/anchored/useAnchor.js'
import { useSlotAttributes } from '../popup/slotProps.js'
import { useDismissal } from '../popup/useDismissal.js'
import { usePointerModality } from '../popup/usePointerModality.js'
import { clickFor } from '../press/clickFor.js'
import { useDragRelease } from '../press/useDragRelease.js'
import { during } from '../reactivity/effects.js'
import type { Picker } from './Picker.js'

export interface PickerPopupOptions {
  /** Whether a path outside the popup runs through a part of the picker. */
  isOwn(path: EventTarget[]): boolean
  /** The element that stays within reach while it is modal. */
  getExempt(): HTMLElement | undefined
  whileShowing?(): void
  whileOpen(surface: HTMLElement): void
}

/** What every picker's popup does. Nothing but its presence runs while it is closed. */
export function usePickerPopup(
  picker: Picker,
  { isOwn, getExempt, whileShowing, whileOpen }: PickerPopupOptions,
) {
  const { popup, anchoring } = picker

  popup.follow(() => {
    useSlotAttributes(picker)
    whileShowing?.()
    useAnchor(popup, anchoring)

    popup.whileOpen((surface) => {
      useDismissal(popup, surface, { isOwn })
      useDragToPick(picker, surface, isOwn)
      during(
        () => picker.isModal,
        () => usePointerModality(popup, surface, getExempt, picker.pointerType !== 'touch'),
      )
      during(
        () => picker.disabled,
        () => popup.close('disabled'),
      )
      // Its height may depend on the room that positioning finds.
      watch(
        () => anchoring.isPlaced && anchoring.side,
        () => picker.list.collection.reveal(),
        { flush: 'post' },
      )
      whileOpen(surface)
    })
  })
}

/** Lets the press that opened a list go on to pick an item. */
function useDragToPick({ popup, list }: Picker, surface: HTMLElement, isOwn: PickerPopupOptions['isOwn']) {
  const { reason, event: press } = popup.view.cause ?? {}
  if (reason !== 'trigger-press' || press?.type !== 'mousedown') return

  useDragRelease(surface, press as MouseEvent, (event) => {
    const path = event.composedPath()
    const item = list.registry.elementOf(list.registry.keyOn(event))
    if (item) clickFor(event, item)
    else if (!isWithin(surface, path) && !isOwn(path)) popup.close('cancel-open', event)
  })
}

/** For a popup that takes focus: gives that back as it closes. */
export function useFocusBack(picker: Picker, surface: HTMLElement) {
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
  // Its trigger said nothing as focus came here.
  onScopeDispose(() => popup.closing?.reason === 'outside-press' && picker.emit('blur'))
}

/** Tab goes on from the trigger, as if the popup had not been there. Shift+Tab stops on it. */
export function leaveByTab({ popup }: Picker, event: KeyboardEvent) {
  if (!popup.close('focus-out', event)) return event.preventDefault()
  handFocus(popup.triggerElement)
  if (event.shiftKey) event.preventDefault()
  else skipTabStops(popup.surface!)
}

export function useDuplicateWarning(picker: Picker, name: string) {
  watchPostEffect(() => {
    picker.list.registry.track()
    warnOfDuplicates(
      picker,
      name,
      'item',
      picker.list.options.map(({ value }) => value),
    )
  })
}
