import { clamp } from '@vueuse/core'
import { shallowReactive, shallowRef } from 'vue'
import type { Slot } from '../../src/popup/popup.types.js'
import { flag } from '../../src/props/flag.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { axisOf, resist } from '../../src/swipe/directions.js'
import { Dialog, type AllDialogOptions } from '../useDialog/Dialog.js'
import type { DrawerGroup } from '../useDrawerProvider/DrawerGroup.js'
import { offsetOf, stopsFor, type DrawerSnapPoint, type Sizes } from './snapPoints.js'
import type { DrawerOptions } from './useDrawer.types.js'

interface Layout extends Sizes {
  height: number
}

/** The state of the current swipe. A render may read only `isSwiping`, because the rest changes on every move. */
interface Swipe {
  isSwiping?: boolean
  /** How many pixels the drawer has been dragged from its resting position. Positive is towards closing. */
  travel: number
  /** Whether the swipe began in the swipe area, and is pulling the drawer onto the screen. */
  isFromEdge?: boolean
  /** The fraction of its usual duration that the exit animation should take. */
  strength?: number
}

/** A dialog that can be swiped. Its behaviours are listed in `useDrawer.ts`. */
export class Drawer extends Dialog<AllDialogOptions & DrawerOptions> {
  group?: DrawerGroup
  /** The drawer's `Content` elements. In these, a mouse selects text instead of swiping. */
  readonly contents = new WeakSet<EventTarget>()
  readonly layout = shallowRef<Layout>()
  readonly swipe = shallowReactive<Swipe>({ travel: 0 })
  readonly snapState = new Controlled<DrawerSnapPoint | null | undefined>(
    this.options,
    'snapPoint',
    this.emit,
    undefined,
  )

  override get focusesItself() {
    return true
  }

  get direction() {
    return this.options.swipeDirection ?? 'down'
  }

  get snapPoints() {
    return (axisOf(this.direction) === 'y' && this.options.snapPoints) || []
  }

  get defaultSnapPoint() {
    const { defaultSnapPoint, snapPoints } = this.options
    return defaultSnapPoint === undefined ? (snapPoints?.[0] ?? null) : defaultSnapPoint
  }

  get snapPoint() {
    const point = this.snapState.value
    const isKnown = this.options.snapPoint !== undefined || this.snapPoints.includes(point!)
    return isKnown ? point! : this.defaultSnapPoint
  }

  get size() {
    return this.layout.value?.drawer ?? 0
  }

  /** The positions where the open drawer can rest, most open first. */
  get stops() {
    return this.layout.value ? stopsFor(this.snapPoints, this.layout.value) : []
  }

  /** How many pixels of the drawer are off the screen at its current snap point. */
  get offset() {
    const { snapPoint, layout } = this
    return (
      (snapPoint !== null && this.snapPoints.length && layout.value && offsetOf(snapPoint, layout.value)) || 0
    )
  }

  /**
   * How many pixels the drawer is drawn from its snap point, towards closing. Past the most open position, the movement
   * is damped.
   */
  get movement() {
    const { travel, isFromEdge } = this.swipe
    if (isFromEdge) return Math.max(0, this.size - this.offset + travel)
    const limit = Math.min(0, (this.stops[0]?.offset ?? 0) - this.offset)
    return travel < limit ? limit + resist(travel - limit) : travel
  }

  /** 0 at the most open position, and 1 at the next snap point. With no next snap point, it is 1 when closed. */
  get progress() {
    const [first, second] = this.stops
    const [start, end] = [first?.offset ?? 0, second?.offset ?? this.size]
    return end > start ? clamp((this.offset + this.movement - start) / (end - start), 0, 1) : 0
  }

  get drawersAbove() {
    return this.openAbove.filter((dialog) => dialog instanceof Drawer)
  }

  get isNestedSwiping() {
    return this.drawersAbove.some(({ swipe }) => swipe.isSwiping)
  }

  get isExpanded() {
    return this.snapPoint === 1
  }

  override attributesOf(slot: Slot) {
    const attributes = super.attributesOf(slot)
    if (slot === 'viewport') return attributes
    attributes['data-swiping'] = flag(this.swipe.isSwiping)
    attributes['data-swipe-dismiss'] = flag(this.popup.closing?.reason === 'swipe')
    if (slot === 'backdrop') return attributes

    attributes['data-swipe-direction'] = this.direction
    attributes['data-expanded'] = flag(this.isExpanded)
    attributes['data-nested-drawer-open'] = flag(this.drawersAbove.length)
    attributes['data-nested-drawer-swiping'] = flag(this.isNestedSwiping)
    return attributes
  }
}
