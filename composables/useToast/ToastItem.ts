import { shallowReactive, type Ref } from 'vue'
import type { PositionDefaults } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { Popup } from '../../src/popup/Popup.js'
import type { Slot } from '../../src/popup/popup.types.js'
import { transitionAttributes } from '../../src/presence/presenceAttributes.js'
import { flag } from '../../src/props/flag.js'
import type { SwipeDirection } from '../../src/swipe/directions.js'
import type { Motion } from '../../src/press/followPointer.js'
import type { Props } from '../../src/types.js'
import type { ToastQueue } from '../useToastManager/ToastQueue.js'
import type { ToastObject } from '../useToastManager/useToastManager.types.js'
import type { ToastRootOptions } from './useToast.types.js'

/** What a toast needs of its provider. */
export interface ToastOwner {
  readonly queue: ToastQueue
  readonly view: { viewport?: HTMLElement; isSwiping?: boolean }
  readonly toasts: Readonly<Ref<ToastObject[]>>
  readonly open: Readonly<Ref<ToastObject[]>>
  readonly limit: number
  readonly timeout: number
  readonly isExpanded: boolean
  readonly isPaused: boolean
  readonly hasOwnAriaLive: boolean
}

const ABOVE: PositionDefaults = { side: 'top' }

/** The state of one rendered toast. Its root is the popup element, and like any popup it may have a positioner. */
export class ToastItem implements AnchoredWidget {
  readonly popup = new Popup({}, (event, open) => this.onPopupEvent(event, open as boolean))
  readonly anchoring = new Anchoring(undefined, this)
  readonly view = shallowReactive<{
    content?: HTMLElement
    title?: HTMLElement
    description?: HTMLElement
    close?: HTMLElement
    isSwiping?: boolean
    swipeDirection?: SwipeDirection
    moved?: Motion
  }>({})
  /** The directions in which the toast can be swiped away, from the latest render of its root. */
  swipeDirections: ToastRootOptions['swipeDirection']
  readonly instant = undefined
  readonly blocksPointer = false

  constructor(
    readonly owner: ToastOwner,
    readonly toast: ToastObject,
  ) {}

  get positionDefaults() {
    return { ...ABOVE, ...this.toast.positionerProps }
  }

  get isClosing() {
    return this.toast.transitionStatus === 'ending'
  }

  /** The open toasts that are in front of this one. */
  get ahead() {
    const toasts = this.owner.toasts.value
    return toasts
      .slice(0, Math.max(0, toasts.indexOf(this.toast)))
      .filter((toast) => toast.transitionStatus !== 'ending')
  }

  close() {
    this.owner.queue.close(this.toast.id)
  }

  attributesOf(slot: Slot): Props {
    if (slot !== 'popup') return anchoredAttributes(this, slot)
    const { toast, view } = this
    return {
      ...transitionAttributes(this.popup.presence.status),
      role: toast.priority === 'high' ? 'alertdialog' : 'dialog',
      // An urgent toast is announced as an alert, so a viewport that is a live region must not announce it too.
      'aria-live': toast.priority === 'high' ? 'off' : undefined,
      'data-type': toast.type,
      'data-expanded': flag(this.owner.isExpanded),
      'data-limited': flag(toast.limited),
      'data-swiping': flag(view.isSwiping),
      'data-swipe-direction': view.swipeDirection,
    }
  }

  private onPopupEvent(event: string, open: boolean) {
    if (open) return
    if (event === 'update:open') this.close()
    if (event === 'openChangeComplete') this.owner.queue.remove([this.toast])
  }
}
