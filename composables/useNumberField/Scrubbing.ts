import { useEventListener } from '@vueuse/core'
import { effectScope, shallowRef } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { isTouch } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { positiveOr } from '../../src/number/steps.js'
import { followPointer, isMainPress } from '../../src/press/followPointer.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import type { NumberControl } from './NumberControl.js'
import { stepFor } from './stepping.js'
import type { ScrubAreaOptions } from './useNumberField.types.js'

const wrap = (value: number, low: number, high: number) => {
  const span = high - low || 1
  return low + ((((value - low) % span) + span) % span)
}

/** False in Safari, where a pointer lock shows a banner that pushes the page down. */
const canLockPointer = (area: Element) => !windowOf(area).navigator.vendor?.startsWith('Apple')

/** Changes a number by dragging. The pointer is locked, so that the drag can continue past the edge of the screen. */
export class Scrubbing {
  area?: HTMLElement
  cursor?: HTMLElement
  readonly isLocked = shallowRef(false)
  private place = { x: 0, y: 0 }

  constructor(readonly control: NumberControl) {}

  start(press: PointerEvent, options: ScrubAreaOptions) {
    const { control } = this
    const area = (this.area = press.currentTarget as HTMLElement)
    let last = press
    let travel = 0
    let unlock: (() => void) | undefined

    const onMove = (event: PointerEvent) => {
      const x = event.clientX - last.clientX || event.movementX || 0
      const y = event.clientY - last.clientY || event.movementY || 0
      last = event
      if (!x && !y) return
      // Lock only once the pointer moves. Locking on the press would stop a label in the area from being clicked.
      if (!isTouch(press) && canLockPointer(area)) unlock ??= this.lock(area)
      this.moveCursor(x, y, options)

      const pixels = positiveOr(options.pixelSensitivity, 2)
      travel += options.direction === 'vertical' ? -y : x
      const count = Math.trunc(travel / pixels)
      travel -= count * pixels
      if (count) control.step(count, stepFor(control.options, event), { reason: 'scrub', event })
    }

    control.endPress?.()
    control.endPress = followPointer(press, {
      onMove,
      onEnd(event) {
        unlock?.()
        control.isScrubbing.value = false
        void control.commit({ reason: 'scrub', event })
      },
    }).cancel
    control.isScrubbing.value = true
    this.place = { x: press.clientX, y: press.clientY }
    if (!isTouch(press)) focus(control.textInput, true)
  }

  /**
   * Locks the pointer, and returns a function that unlocks it. If the browser refuses, scrubbing continues without a
   * lock.
   */
  private lock(area: HTMLElement) {
    const page = area.ownerDocument
    const scope = effectScope(true)
    const isOurs = () => (area.getRootNode() as Document).pointerLockElement === area
    const release = () => isOurs() && page.exitPointerLock()
    scope.run(() => useEventListener(page, 'pointerlockchange', () => (this.isLocked.value = isOurs())))
    // The browser may grant the lock after the press has ended. It is then released at once.
    Promise.resolve(area.requestPointerLock?.()).then(() => scope.active || release(), release)

    return () => {
      scope.stop()
      release()
      this.isLocked.value = false
    }
  }

  private moveCursor(x: number, y: number, { teleportDistance }: ScrubAreaOptions) {
    const { innerWidth, innerHeight } = windowOf(this.area!)
    const isBoxed = teleportDistance !== undefined
    const margin = (teleportDistance ?? 0) / 2
    const { left, right, top, bottom } = isBoxed
      ? this.area!.getBoundingClientRect()
      : { left: 0, right: innerWidth, top: 0, bottom: innerHeight }
    this.place = {
      x: wrap(this.place.x + x, left - margin, right + margin),
      y: wrap(this.place.y + y, top - margin, bottom + margin),
    }
    if (this.cursor) this.placeCursor(this.cursor)
  }

  readonly placeCursor = ({ style }: HTMLElement) => {
    style.translate = `calc(${this.place.x}px - 50%) calc(${this.place.y}px - 50%)`
  }
}

const createHandlePointerdown =
  (scrubbing: Scrubbing, options: ScrubAreaOptions) => (event: PointerEvent) => {
    if (isMainPress(event) && scrubbing.control.isEditable) scrubbing.start(event, options)
  }

/** Stops the drag from selecting text and from taking focus away from the input. */
const createHandleMousedown = (scrubbing: Scrubbing) => (event: Event) =>
  scrubbing.control.isEditable && event.preventDefault()

export function scrubAreaProps(scrubbing: Scrubbing, options: ScrubAreaOptions, external: Props) {
  const own = {
    role: 'presentation',
    style: { touchAction: options.direction === 'vertical' ? 'pan-x' : 'pan-y' },
    ...scrubbing.control.attributes,
    'data-base-ui-swipe-ignore': '',
    onPointerdown: createHandlePointerdown(scrubbing, options),
    onMousedown: createHandleMousedown(scrubbing),
  }
  return mergeInto(own, external)
}

export function scrubCursorProps(scrubbing: Scrubbing, external: Props) {
  const own = {
    ref: slotRef(scrubbing, 'cursor', scrubbing.placeCursor),
    role: 'presentation',
    style: { position: 'fixed', top: 0, left: 0, pointerEvents: 'none' },
    ...scrubbing.control.attributes,
  }
  return mergeInto(own, external)
}
