import { onScopeDispose, shallowRef, watchSyncEffect } from 'vue'
import { linkValue, NAME } from '../aria/links.js'
import { itemIds } from '../collection/itemIds.js'
import { KeyedElements } from '../collection/KeyedElements.js'
import { Sequence } from '../collection/Sequence.js'
import { byDocumentOrder } from '../dom/documentOrder.js'
import { directionOf, isInert, matches } from '../dom/elements.js'
import { focusedNear, transferFocus, hasFocusWithin } from '../dom/focus.js'
import { unshadowed } from '../dom/unshadowed.js'
import { focusNearest, markPlace } from '../layers/lostFocus.js'
import { transitionAttributes } from '../presence/presenceAttributes.js'
import { Presences, type PresencesOptions } from '../presence/Presences.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { peek } from '../reactivity/effects.js'
import { Mounting } from '../reactivity/Mounting.js'
import type { Orientation, Props } from '../types.js'

export type ActivationDirection = 'left' | 'right' | 'up' | 'down'

export interface PanelSetOptions
  extends
    Pick<PresencesOptions, 'getOpen'>,
    Partial<Pick<PresencesOptions, 'beforeClose' | 'whileShowing' | 'onEntered'>> {
  /** The element that takes focus when a panel closes with focus inside it. */
  getNextFocusTarget(key: unknown): HTMLElement | undefined
  /** An element around the panel that closes along with it, such as a popup. */
  getFrame?(key: unknown): HTMLElement | undefined
}

/** Panels that open and close. Each has the same key as the control that shows it, which is a tab or a trigger. */
export class PanelSet {
  readonly mounting = new Mounting()
  readonly controls = new KeyedElements((key) => this.focusNeighbour(key))
  readonly panels = new KeyedElements((key) => this.focusNeighbour(key))
  /** The order of the controls. */
  readonly sequence = new Sequence(this.mounting, this.controls.registry)
  readonly presences: Presences
  private readonly idOf = itemIds()
  /** True on the server and during hydration. ARIA links then assume that every control and open panel has our own id. */
  readonly assumesIds = shallowRef(this.mounting.isOnServer || this.mounting.isHydrating)

  private isDisposed = false

  constructor(private readonly options: PanelSetOptions) {
    onScopeDispose(() => (this.isDisposed = true), true)
    if (this.mounting.isHydrating) this.mounting.after(() => (this.assumesIds.value = false))
    this.presences = new Presences({
      ...options,
      mounting: this.mounting,
      elementOf: (key) => this.panels.elementOf(key),
      isInUse: (element) => this.panels.registry.keyOf(element) !== undefined,
      beforeClose: (key) => {
        this.moveFocusOut(key)
        options.beforeClose?.(key)
      },
      whileShowing: (key) => {
        watchSyncEffect(() => this.removeStartingStyle(key))
        options.whileShowing?.(key)
      },
    })
  }

  /** The direction from one control to another, if both are in the page. */
  directionBetween(from: unknown, to: unknown, orientation: Orientation): ActivationDirection | undefined {
    const [a, b] = [from, to].map((key) => this.controls.registry.elementOf(key))
    if (!a || !b || a === b) return undefined
    const isOnward = byDocumentOrder(a, b) < 0
    if (orientation === 'vertical') return isOnward ? 'down' : 'up'
    return isOnward === (directionOf(b) === 'ltr') ? 'right' : 'left'
  }

  controlProps(key: unknown): Props {
    const id = this.idOf(key)
    const assumed = () => (this.presences.isOpen(key) ? `${id}-panel` : undefined)
    const own = {
      ref: this.controls.refFor(key),
      id: `${id}-control`,
      'aria-controls': this.assumesIds.value ? assumed() : this.panels.idOf(key),
    }
    return mergeInto(own, { ref: this.sequence.review })
  }

  panelProps(key: unknown): Props {
    const { presences } = this
    return {
      ref: this.panels.refFor(key),
      id: `${this.idOf(key)}-panel`,
      inert: flag(!presences.isOpen(key) && presences.isMounted(key)),
      ...transitionAttributes(peek(() => presences.statusOf(key))),
    }
  }

  /** Names an element after a control, unless the user has named it. */
  labelProps(key: unknown, external: Props) {
    const id = this.assumesIds.value ? `${this.idOf(key)}-control` : this.controls.idOf(key)
    return { 'aria-labelledby': linkValue(NAME, [id], external) }
  }

  /** Removes the attribute directly. A render would run the panel's content again, one frame after it was mounted. */
  private removeStartingStyle(key: unknown) {
    if (this.presences.isOpen(key) && !this.presences.statusOf(key))
      unshadowed(this.panels.elementOf(key))?.removeAttribute('data-starting-style')
  }

  /**
   * Called when a control or its panel is removed. If focus is lost, it moves to the control or to the nearest
   * element.
   */
  private focusNeighbour(key: unknown) {
    const control = this.controls.registry.elementOf(key)
    if (!control || this.isDisposed) return
    const focused = focusedNear(control)
    const areas = focused && [
      control,
      this.panels.registry.elementOf(key),
      peek(() => this.options.getFrame?.(key)),
    ]
    if (!areas?.some(hasFocusWithin)) return
    const place = markPlace(control)!
    const byPointer = !matches(focused!, ':focus-visible')
    // This runs after the other callbacks of this render, because tabs move focus and their tab stop in those.
    this.mounting.after(() =>
      this.mounting.after(() => {
        const now = focusedNear(control)
        if (!this.isDisposed && (!now || isInert(now))) focusNearest(place, byPointer)
      }),
    )
  }

  private moveFocusOut(key: unknown) {
    const panel = this.panels.elementOf(key)
    if (!hasFocusWithin(panel)) return
    this.mounting.after(() => {
      const nextFocusTarget = this.options.getNextFocusTarget(key)
      const isInClosedPanel =
        hasFocusWithin(panel) && !this.presences.isOpen(this.panels.registry.keyOf(panel!))
      const isDropped = nextFocusTarget && (!focusedNear(nextFocusTarget) || isInClosedPanel)
      if (isDropped && !this.presences.isOpen(key)) transferFocus(nextFocusTarget)
    })
  }
}
