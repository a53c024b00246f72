import { isTouch, type Place } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { clamp } from '../../src/number/steps.js'
import { followPointer, type Motion } from '../../src/press/followPointer.js'
import { refocus } from '../../src/press/refocus.js'
import { isSameValue } from '../../src/sameValue.js'
import type { SliderModel } from './SliderModel.js'

/** How many pixels a finger must move before a drag can be told from a scroll. */
const DRAG_THRESHOLD = 5

/** Returns a function that gives the slider's value at a point of the viewport. */
function createValueAt(slider: SliderModel, control: HTMLElement) {
  const { isVertical, isReversed, min, max } = slider
  const sizeOf = ({ width, height }: DOMRect) => (isVertical ? height : width)

  function pixelsFromMin({ clientX, clientY }: Place, { left, right, bottom }: DOMRect) {
    return isVertical ? bottom - clientY : isReversed ? right - clientX : clientX - left
  }

  const thumb = slider.thumbs.elementOf(0)
  const inset = slider.isInset && thumb ? sizeOf(thumb.getBoundingClientRect()) / 2 : 0
  return (place: Place) => {
    const track = (slider.track ?? control).getBoundingClientRect()
    return min + ((pixelsFromMin(place, track) - inset) / (sizeOf(track) - 2 * inset || 1)) * (max - min)
  }
}

/** The index of the movable thumb nearest to `target`. Of overlapping thumbs, it picks the one on the side of `target`. */
function nearestTo(slider: SliderModel, target: number, among: (value: number) => boolean = () => true) {
  const { values } = slider
  const distanceOf = (index: number) => Math.abs(values[index]! - target)
  const indices = [...values.keys()].filter((index) => slider.canMove(index) && among(values[index]!))
  const least = Math.min(...indices.map(distanceOf))
  const nearest = indices.filter((index) => distanceOf(index) === least)
  return nearest.findLast((index) => values[index]! < target) ?? nearest[0]
}

/**
 * Moves a thumb with a press on the slider's control. A touch may be the start of a scroll, so it changes nothing
 * until the finger moves along the track or lifts.
 */
export function dragThumb(slider: SliderModel, press: PointerEvent) {
  const control = press.currentTarget as HTMLElement
  const valueAt = createValueAt(slider, control)
  const before = slider.latest
  const grabbed = slider.thumbs.keyOn(press)
  const grabbedValue = grabbed === undefined ? undefined : slider.values[grabbed]
  /** Keeps a thumb that is grabbed off its centre from jumping to the pointer. */
  const offset = grabbedValue === undefined ? 0 : grabbedValue - valueAt(press)

  let index = grabbed ?? nearestTo(slider, valueAt(press))
  if (index === undefined || !slider.canMove(index)) return
  let isPicked = grabbed === undefined
  let hasBegun = false
  let reason = 'track-press'

  function activate(thumb: number) {
    index = slider.activeIndex.value = slider.topIndex.value = thumb
    const input = slider.inputOf(thumb)
    // A press should hide the focus ring, but browsers keep it on an element that has focus already.
    if (input?.matches(':focus-visible')) refocus(input, false)
    else focus(input, true)
  }

  function moveTo(event: PointerEvent) {
    const target = clamp(valueAt(event) + offset, slider.min, slider.max)
    // When thumbs overlap, the direction of the first move decides which one is dragged.
    if (!isPicked && target !== grabbedValue) {
      isPicked = true
      activate(nearestTo(slider, target, (value) => value === grabbedValue) ?? index!)
    }
    const collision = slider.options.thumbCollisionBehavior ?? 'push'
    const moved = slider.move(index!, () => target, collision, { reason, event })
    if (!moved || moved.index === index) return
    // The thumb has passed another. Its index changes only if the app accepts the new values.
    void slider.restore().then(() => isSameValue(slider.latest, moved.values) && activate(moved.index))
  }

  function begin() {
    hasBegun = slider.isDragging.value = true
    activate(index!)
    if (grabbed === undefined) moveTo(press)
  }

  function onMove(event: PointerEvent, { x, y }: Motion) {
    if (slider.disabled) return pointer.cancel()
    if (reason === 'drag') return moveTo(event)
    const along = Math.abs(slider.isVertical ? y : x)
    const across = Math.abs(slider.isVertical ? x : y)
    if (!hasBegun) {
      if (across > DRAG_THRESHOLD && across > along) return pointer.cancel()
      if (along <= DRAG_THRESHOLD) return
      begin()
    }
    if (!along) return
    reason = 'drag'
    moveTo(event)
  }

  slider.endPress?.()
  const pointer = followPointer(press, {
    onMove,
    onEnd(event, isReleased) {
      if (!hasBegun && isReleased) begin()
      slider.isDragging.value = false
      if (hasBegun) void slider.commitSince(before, { reason, event })
    },
  })
  slider.endPress = pointer.cancel

  if (isTouch(press)) return
  // The app's own `pointerdown` listener may have removed the pressed element.
  const target = press.target as Element
  pointer.capture(target.isConnected ? target : control)
  begin()
}
