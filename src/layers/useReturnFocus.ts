import { onScopeDispose, unref, watchEffect, type ComponentPublicInstance, type MaybeRef } from 'vue'
import { isInert, pathOf } from '../dom/elements.js'
import type { PointerType } from '../dom/events.js'
import { focusedNear, handFocus } from '../dom/focus.js'
import { useFocusTransit } from '../dom/focusTransit.js'
import { toElement } from '../dom/toElement.js'
import type { Cause } from '../reactivity/emit.js'
import type { Timer } from '../Timer.js'
import { ownElements } from './findHost.js'
import { focusNearest, guardFocus, isLost, markPlace } from './lostFocus.js'
import { layerOn } from './stack.js'

export type FocusTarget = boolean | HTMLElement | ComponentPublicInstance | null | undefined

/** What a popup was opened or closed with. It is empty for code. */
export type InteractionType = PointerType | 'keyboard' | ''

export type FinalFocus = MaybeRef<FocusTarget> | ((closeType: InteractionType) => FocusTarget | void)

export type InitialFocus = MaybeRef<FocusTarget> | ((openType: InteractionType) => FocusTarget | void)

/** What the user has chosen to take focus, for a change with this cause. */
export function chooseFocus(option: FinalFocus, { event }: Cause, pointerType: PointerType | undefined) {
  const given = unref(option)
  return typeof given === 'function' ? given(event ? (pointerType ?? 'keyboard') : '') : given
}

export interface ReturnFocusOptions {
  surface: HTMLElement
  /** Outlives the layer, and is cleared if that opens again. */
  timer: Timer
  getTrigger(): HTMLElement | undefined
  /** Why the layer is closing. Nothing, if it is not, or if focus is to stay where it is. */
  getClosing(): Cause | undefined
  /** The element that focus belongs on after closing. */
  getReturnTarget(): HTMLElement | undefined
  /** Whether it closed as it had opened, without being asked for focus: by hovering, with nothing picked. */
  wasOnlyHovered(closing: Cause): boolean
  /** Whether it closed on something that the user has chosen in it. */
  isPick(closing: Cause): boolean
  getFinalFocus(): FinalFocus
  /** The kind of pointer last used on it, or nothing after a key. */
  getPointerType(): PointerType | undefined
  /** Whether an outside press closes it only once it is over. */
  waitsForClick?: boolean
  /** Puts focus back, where the layer's owner knows better than `getReturnTarget`. */
  focusOwner?(): void
}

/** Hands focus back as a layer starts to close, unless something else has taken it by then. */
export function useReturnFocus(options: ReturnFocusOptions) {
  const { surface, timer, getTrigger, getClosing, getReturnTarget, focusOwner } = options
  // The surface may have left the page by the time that it closes.
  const getFocused = () => focusedNear(getTrigger() ?? surface)
  const previousFocus = getFocused()
  const unlessFocusArrives = useFocusTransit(surface)
  let place: Range | undefined
  if (!focusOwner) watchEffect(() => (place = markPlace(getTrigger()) ?? place))

  function giveBack(closing: Cause) {
    const focused = getFocused()
    // Layers that close along with this one are inert by now, as it is.
    const isInside = pathOf(focused).includes(surface) || isInert(focused)
    // A dialog around it only catches focus that has been dropped.
    const isCaught =
      !!layerOn(pathOf(focused))?.standsAlone &&
      ownElements.has(focused!) &&
      pathOf(getReturnTarget()).includes(focused!)
    if (focused && !isInside && !isCaught && focused !== getReturnTarget()) return

    const isHover = options.wasOnlyHovered(closing)
    if (isHover && !isInside && focused === previousFocus) return

    const pointerType = options.getPointerType()
    const choice = chooseFocus(options.getFinalFocus(), closing, pointerType)
    if (choice === false) return

    const chosen = toElement(choice)
    if (chosen) handFocus(chosen, !!pointerType)
    else if (focusOwner) focusOwner()
    else goHome((isHover && previousFocus) || getReturnTarget(), closing, !!pointerType)
  }

  /** What was picked may take the trigger away, now or later. */
  function goHome(home: HTMLElement | undefined, closing: Cause, byPointer: boolean) {
    const isPick = options.isPick(closing)
    const isHomeless =
      !home || isLost(home) || (isPick && !getTrigger()?.isConnected && getFocused() !== home)
    if (isHomeless && (isPick || closing.reason === 'trigger-removed') && place)
      return focusNearest(place, byPointer)
    handFocus(home, byPointer)
    if (isPick && home) guardFocus(home, place, byPointer)
  }

  onScopeDispose(() => {
    const closing = getClosing()
    if (!closing || closing.reason === 'focus-out') return
    // The press that closed it is about to move focus itself: to what was pressed, or to nowhere.
    if (closing.reason === 'outside-press' && !options.waitsForClick)
      timer.start(0, () => getClosing() && giveBack(closing))
    else unlessFocusArrives(() => giveBack(closing))
  })
  return { previousFocus }
}
