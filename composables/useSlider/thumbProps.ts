import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { consume, hasShortcutKey } from '../../src/dom/events.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { STOP_NATIVE_EVENTS } from '../../src/form/nativeEvents.js'
import { textInputProps } from '../../src/form/textInput.js'
import { addSteps, positiveOr, snap } from '../../src/number/steps.js'
import { refocus } from '../../src/press/refocus.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Cause } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import type { SliderModel } from './SliderModel.js'
import type { SliderInputOptions, SliderThumbOptions, SliderValues } from './useSlider.types.js'

/** The input covers its thumb, so that assistive technology draws its outline around the thumb. */
const INPUT_STYLE = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  margin: 0,
  opacity: 0,
  pointerEvents: 'none',
}

/** Chromium ignores `aria-orientation` on a native range input, and reports the orientation of its layout instead. */
const VERTICAL_INPUT_STYLE = { ...INPUT_STYLE, writingMode: 'vertical-lr', direction: 'rtl' }

function moveAndCommit(
  slider: SliderModel,
  index: number,
  targetFrom: (value: number) => number,
  cause: Cause,
) {
  const before = slider.latest
  slider.move(index, targetFrom, 'none', cause)
  return slider.commitSince(before, cause)
}

function targetOfKey(slider: SliderModel, value: number, { key, shiftKey }: KeyboardEvent) {
  const { min, max, step, options } = slider
  if (key === 'Home' || key === 'End') return key === 'Home' ? min : max
  const { previous, next } = arrowKeys('horizontal', slider.isReversed ? 'rtl' : 'ltr')
  const direction = { [next]: 1, ArrowUp: 1, PageUp: 1, [previous]: -1, ArrowDown: -1, PageDown: -1 }[key]
  if (!direction) return
  const isLarge = shiftKey || key.startsWith('Page')
  const distance = isLarge ? Math.max(positiveOr(options.largeStep, 10), step) : step
  // From a value between two steps, a key goes to the next whole step in its direction.
  return addSteps(snap(value, min, step, direction > 0 ? Math.floor : Math.ceil), direction, distance)
}

const createHandleKeydown = (slider: SliderModel, index: number) => (event: KeyboardEvent) => {
  const value = slider.values[index]
  const target = value === undefined || hasShortcutKey(event) ? undefined : targetOfKey(slider, value, event)
  if (target === undefined || !slider.canMove(index)) return
  consume(event)
  // After a press has hidden the focus ring, Chromium and Firefox do not show it again for a key.
  const input = event.target as HTMLElement
  if (input.matches(':focus:not(:focus-visible)')) refocus(input, true)
  return moveAndCommit(slider, index, (from) => targetOfKey(slider, from, event)!, {
    reason: 'keyboard',
    event,
  })
}

const createHandleFocus = (slider: SliderModel, index: number) => () =>
  (slider.activeIndex.value = slider.topIndex.value = index)

const createHandleBlur = (slider: SliderModel) => () => (slider.activeIndex.value = -1)

/** A thumb's position. It uses only percentages, so that nothing is measured and a server can render it. */
function positionOf(slider: SliderModel, value: number) {
  const percent = slider.percentOf(value)
  const shift = slider.isInset ? percent : 50
  if (slider.isVertical) return { bottom: `${percent}%`, left: '50%', translate: `-50% ${shift}%` }
  const translate = `${slider.isReversed ? shift : -shift}% -50%`
  return { insetInlineStart: `${percent}%`, top: '50%', translate }
}

export function thumbProps(
  slider: SliderModel,
  { index = 0, disabled }: SliderThumbOptions,
  external: Props,
) {
  const { values } = slider
  const isOnTop = values.length > 1 && slider.topIndex.value === index
  const own = {
    ref: slider.thumbs.refFor(index),
    style: {
      position: 'absolute',
      ...positionOf(slider, values[index] ?? slider.min),
      zIndex: isOnTop ? 1 : undefined,
      display: index in values ? undefined : 'none',
    },
    ...slider.attributes,
    'data-disabled': flag(disabled || slider.disabled),
    'data-index': index,
  }
  return mergeInto(own, external)
}

function valueTextOf(slider: SliderModel, index: number, { getAriaValueText }: SliderInputOptions) {
  const { values, options } = slider
  if (!getAriaValueText && !options.format && values.length !== 2) return
  const formatted = slider.formattedValues[index] ?? ''
  if (getAriaValueText) return getAriaValueText(formatted, values[index]!, index)
  if (values.length !== 2) return formatted
  const describe = slider.config?.messages[index ? 'rangeEnd' : 'rangeStart']
  return describe?.(formatted) ?? `${formatted} ${index ? 'end' : 'start'} range`
}

/**
 * Props for the native range input inside a thumb. The input takes focus, is submitted, and is operated by assistive
 * technology.
 */
export function thumbInputProps(slider: SliderModel, options: SliderInputOptions, external: Props) {
  const { index = 0 } = options
  const { min, max, step, values } = slider
  const value = values[index] ?? min
  const text = textInputProps(slider, {
    toText: (values: SliderValues) => String([values].flat()[index] ?? min),
    onText({ value: target }: NativeInput, event) {
      if (!event) return slider.adoptThumbs()
      void moveAndCommit(slider, index, () => Number(target), { reason: 'input-change', event })
    },
  })
  const style = slider.isVertical ? VERTICAL_INPUT_STYLE : INPUT_STYLE
  // `min` and `max` must be set before the value, because the browser clamps the value to them.
  const own = mergeInto({ type: 'range', min, max, style, ...STOP_NATIVE_EVENTS }, text)
  mergeInto(own, {
    // With a `step`, the browser would round a value that the app set between two steps.
    step: snap(value, min, step) === value ? step : 'any',
    name: slider.name,
    disabled: slider.disabled || options.disabled || !(index in values),
    // Before hydration, the arrow keys would change the submitted value without moving the thumb.
    inert: slider.isStatic || undefined,
    'aria-orientation': slider.orientation,
    'aria-valuenow': value,
    'aria-valuetext': valueTextOf(slider, index, options),
    'aria-label': options.getAriaLabel?.(index),
    onKeydown: createHandleKeydown(slider, index),
    onFocus: createHandleFocus(slider, index),
    onBlur: createHandleBlur(slider),
  })
  const id = (external.id as string | undefined) ?? slider.inputIdOf(index)
  mergeInto(own, index ? { id } : slider.labelTargetProps(id))
  const props = mergeInto(
    own,
    options.getAriaValueText ? { ...external, 'aria-valuetext': undefined } : external,
  )
  return slider.describe(props, slider.labels.value)
}
