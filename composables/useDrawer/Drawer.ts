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

/** What a swipe has done so far. Only `isSwiping` may be read by a render. */
interface Swipe {
  isSwiping?: boolean
  /** The pixels that it has been pulled from where it rests, towards closing. */
  travel: number
  /** Whether it is being pulled in from beyond the edge. */
  isFromEdge?: boolean
  /** How much of its usual time the exit should take. */
  strength?: number
}

/** A dialog that can be swiped. `useDrawer.ts` lists what it does. */
export class Drawer extends Dialog<AllDialogOptions & DrawerOptions> {
  group?: DrawerGroup
  /** Its `Content` elements, in which a mouse selects text. */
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

  /** Where it can rest while open, from the most open. */
  get stops() {
    return this.layout.value ? stopsFor(this.snapPoints, this.layout.value) : []
  }

  /** The pixels of it that are off the screen where it rests. */
  get offset() {
    const { snapPoint, layout } = this
    return (
      (snapPoint !== null && this.snapPoints.length && layout.value && offsetOf(snapPoint, layout.value)) || 0
    )
  }

  /** The pixels that it shows from there, towards closing. It resists going past its most open place. */
  get movement() {
    const { travel, isFromEdge } = this.swipe
    if (isFromEdge) return Math.max(0, this.size - this.offset + travel)
    const limit = Math.min(0, (this.stops[0]?.offset ?? 0) - this.offset)
    return travel < limit ? limit + resist(travel - limit) : travel
  }

  /** From 0 at its most open, to 1 at the next snap point or when it is closed. */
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
