import { onScopeDispose, unref, watchEffect, type ComponentPublicInstance, type MaybeRef } from 'vue'
import { isInert, pathOf } from '../dom/elements.js'
import type { PointerType } from '../dom/events.js'
import { focusedNear, transferFocus } from '../dom/focus.js'
import { useFocusTransit } from '../dom/focusTransit.js'
import { toElement } from '../dom/toElement.js'
import type { Cause } from '../reactivity/emit.js'
import type { Timer } from '../Timer.js'
import { ownElements } from './findHost.js'
import { focusNearest, guardFocus, isLost, markPlace } from './lostFocus.js'
import { layerOn } from './stack.js'

export type FocusTarget = boolean | HTMLElement | ComponentPublicInstance | null | undefined

/** How a popup was opened or closed. It is an empty string if code did that. */
export type InteractionType = PointerType | 'keyboard' | ''

export type FinalFocus = MaybeRef<FocusTarget> | ((closeType: InteractionType) => FocusTarget | void)

export type InitialFocus = MaybeRef<FocusTarget> | ((openType: InteractionType) => FocusTarget | void)

/** Resolves an `initialFocus` or `finalFocus` option for one opening or closing. */
export function chooseFocus(option: FinalFocus, { event }: Cause, pointerType: PointerType | undefined) {
  const given = unref(option)
  return typeof given === 'function' ? given(event ? (pointerType ?? 'keyboard') : '') : given
}

export interface ReturnFocusOptions {
  surface: HTMLElement
  /** The popup's timer, which keeps running after the layer's scope ends, and is cleared if the popup opens again. */
  timer: Timer
  getTrigger(): HTMLElement | undefined
  /** Why the layer is closing. Returns nothing if the layer is still open, or if focus should not be moved. */
  getClosing(): Cause | undefined
  /** The element that gets focus after the layer closes. */
  getReturnTarget(): HTMLElement | undefined
  /** Whether hovering opened and closed the layer, with nothing picked in between. */
  wasOnlyHovered(closing: Cause): boolean
  /** Whether the layer closed because the user picked something in it. */
  isPick(closing: Cause): boolean
  getFinalFocus(): FinalFocus
  /** The type of the pointer that was last used on the layer, or nothing if a key was pressed since. */
  getPointerType(): PointerType | undefined
  /** True if an outside press closes the layer on `click`, and not on `pointerdown`. */
  waitsForClick?: boolean
  /** Returns focus in place of `getReturnTarget`, for a layer whose owner decides where focus goes. */
  focusOwner?(): void
}

/** Returns focus when a layer starts to close, unless focus has already moved somewhere else. */
export function useReturnFocus(options: ReturnFocusOptions) {
  const { surface, timer, getTrigger, getClosing, getReturnTarget, focusOwner } = options
  // Prefer the trigger, because the surface may be detached by the time the layer closes.
  const getFocused = () => focusedNear(getTrigger() ?? surface)
  const previousFocus = getFocused()
  const unlessFocusArrives = useFocusTransit(surface)
  let place: Range | undefined
  if (!focusOwner) watchEffect(() => (place = markPlace(getTrigger()) ?? place))

  function returnFocus(closing: Cause) {
    const focused = getFocused()
    // An inert element counts as inside, because the layers that close together with this one are inert by now.
    const isInside = pathOf(focused).includes(surface) || isInert(focused)
    // If the surrounding dialog itself has focus, it only recovered lost focus, and the user did not move there.
    const wasRecoveredByDialog =
      !!layerOn(pathOf(focused))?.standsAlone &&
      ownElements.has(focused!) &&
      pathOf(getReturnTarget()).includes(focused!)
    if (focused && !isInside && !wasRecoveredByDialog && focused !== getReturnTarget()) return

    const isHover = options.wasOnlyHovered(closing)
    if (isHover && !isInside && focused === previousFocus) return

    const pointerType = options.getPointerType()
    const choice = chooseFocus(options.getFinalFocus(), closing, pointerType)
    if (choice === false) return

    const chosen = toElement(choice)
    if (chosen) transferFocus(chosen, !!pointerType)
    else if (focusOwner) focusOwner()
    else focusTarget((isHover && previousFocus) || getReturnTarget(), closing, !!pointerType)
  }

  /** The picked action may remove the trigger, now or later. Focus then goes to the nearest tab stop. */
  function focusTarget(target: HTMLElement | undefined, closing: Cause, byPointer: boolean) {
    const isPick = options.isPick(closing)
    const isTargetGone =
      !target || isLost(target) || (isPick && !getTrigger()?.isConnected && getFocused() !== target)
    if (isTargetGone && (isPick || closing.reason === 'trigger-removed') && place)
      return focusNearest(place, byPointer)
    transferFocus(target, byPointer)
    if (isPick && target) guardFocus(target, place, byPointer)
  }

  onScopeDispose(() => {
    const closing = getClosing()
    if (!closing || closing.reason === 'focus-out') return
    // The browser is about to move focus for the press that closed the layer, so wait until it has.
    if (closing.reason === 'outside-press' && !options.waitsForClick)
      timer.start(0, () => getClosing() && returnFocus(closing))
    else unlessFocusArrives(() => returnFocus(closing))
  })
  return { previousFocus }
}
