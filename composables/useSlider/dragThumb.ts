import { isTouch, type Place } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { clamp } from '../../src/number/steps.js'
import { followPress } from '../../src/press/followPress.js'
import { refocus } from '../../src/press/refocus.js'
import { isSameValue } from '../../src/sameValue.js'
import type { SliderModel } from './SliderModel.js'

/** Pixels that a finger moves before it can be told from a scroll. */
const SLOP = 5

/** Measures along a slider, in pixels from its `min` end. */
function rulerOf(slider: SliderModel, control: HTMLElement) {
  const { isVertical, isReversed, min, max } = slider
  const sizeOf = ({ width, height }: DOMRect) => (isVertical ? height : width)
  const lineOf = () => (slider.track ?? control).getBoundingClientRect()

  function along({ clientX, clientY }: Place, { left, right, bottom } = lineOf()) {
    return isVertical ? bottom - clientY : isReversed ? right - clientX : clientX - left
  }

  const thumb = slider.thumbs.elementOf(0)
  const inset = slider.isInset && thumb ? sizeOf(thumb.getBoundingClientRect()) / 2 : 0
  const valueAt = (place: Place, line = lineOf()) =>
    min + ((along(place, line) - inset) / (sizeOf(line) - 2 * inset || 1)) * (max - min)
  return { along, valueAt }
}

/** The movable thumb nearest to a value. Of several in one place, it is the one on that value's side. */
function nearestTo(slider: SliderModel, target: number, among: (value: number) => boolean = () => true) {
  const { values } = slider
  const distanceOf = (index: number) => Math.abs(values[index]! - target)
  const indices = [...values.keys()].filter((index) => slider.canMove(index) && among(values[index]!))
  const least = Math.min(...indices.map(distanceOf))
  const nearest = indices.filter((index) => distanceOf(index) === least)
  return nearest.findLast((index) => values[index]! < target) ?? nearest[0]
}

/** Follows a press on a slider's control. A finger may be starting to scroll, so it must move along or lift first. */
export function dragThumb(slider: SliderModel, press: PointerEvent) {
  const control = press.currentTarget as HTMLElement
  const ruler = rulerOf(slider, control)
  const before = slider.latest
  const grabbed = slider.thumbs.keyOn(press)
  const grabbedValue = grabbed === undefined ? undefined : slider.values[grabbed]
  /** A thumb that is grabbed off its middle stays so under the pointer. */
  const offset = grabbedValue === undefined ? 0 : grabbedValue - ruler.valueAt(press)

  let index = grabbed ?? nearestTo(slider, ruler.valueAt(press))
  if (index === undefined || !slider.canMove(index)) return
  let isPicked = grabbed === undefined
  let hasBegun = false
  let reason = 'track-press'

  function hold(thumb: number) {
    index = slider.activeIndex.value = slider.topIndex.value = thumb
    const input = slider.inputOf(thumb)
    // Browsers keep the focus ring of an element that has focus already.
    if (input?.matches(':focus-visible')) refocus(input, false)
    else focus(input, true)
  }

  function moveTo(event: PointerEvent) {
    const target = clamp(ruler.valueAt(event) + offset, slider.min, slider.max)
    // Of thumbs that lie on each other, the first move tells which is meant.
    if (!isPicked && target !== grabbedValue) {
      isPicked = true
      hold(nearestTo(slider, target, (value) => value === grabbedValue) ?? index!)
    }
    const collision = slider.options.thumbCollisionBehavior ?? 'push'
    const moved = slider.move(index!, () => target, collision, { reason, event })
    if (!moved || moved.index === index) return
    // Its place changes only if the owner takes the new values.
    void slider.restore().then(() => isSameValue(slider.latest, moved.values) && hold(moved.index))
  }

  function begin() {
    hasBegun = slider.isDragging.value = true
    hold(index!)
    if (grabbed === undefined) moveTo(press)
  }

  function onMove(event: PointerEvent) {
    if (slider.disabled) return end()
    if (reason === 'drag') return moveTo(event)
    const travel = Math.abs(ruler.along(event) - ruler.along(press))
    if (!hasBegun) {
      const across = Math.abs(
        slider.isVertical ? event.clientX - press.clientX : event.clientY - press.clientY,
      )
      if (across > SLOP && across > travel) return end()
      if (travel <= SLOP) return
      begin()
    }
    if (!travel) return
    reason = 'drag'
    moveTo(event)
  }

  slider.endPress?.()
  const end = (slider.endPress = followPress(press, {
    onMove,
    onEnd(event, isReleased) {
      if (!hasBegun && isReleased) begin()
      slider.isDragging.value = false
      if (hasBegun) void slider.commitSince(before, { reason, event })
    },
  }))

  if (isTouch(press)) return
  // Otherwise a frame under the pointer would take its events.
  if (press.isTrusted) (press.target as Element).setPointerCapture(press.pointerId)
  begin()
}
