import { directionOf } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isTouch } from '../../src/dom/events.js'
import { hiddenInputProps } from '../../src/form/hiddenInput.js'
import { submitImplicitly } from '../../src/form/implicitSubmission.js'
import { textInputProps } from '../../src/form/textInput.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { RatingControl } from './RatingControl.js'
import type { RatingItemOptions } from './useRating.types.js'
import { valueAtPointer } from './valueAtPointer.js'

/** The value that a key chooses whatever the value is now. 0 stands for none. */
function valueOfKey({ max, options }: RatingControl, key: string) {
  const clears = key === 'Backspace' || key === 'Delete' || key === '0'
  if (clears) return options.clearable ? 0 : undefined
  return /^[1-9]$/.test(key) && +key <= max ? +key : { Home: 0, End: max }[key]
}

const createHandleKeydown = (rating: RatingControl) => (event: KeyboardEvent) => {
  if (!rating.isEditable || hasShortcutKey(event) || event.target !== event.currentTarget) return
  const { key } = event
  if (key === 'Enter') return submitImplicitly(rating.inputs[0]?.form)
  const { previous, next } = arrowKeys('horizontal', directionOf(event.target as Element))
  const direction = { [next]: 1, ArrowUp: 1, [previous]: -1, ArrowDown: -1 }[key]
  const value = valueOfKey(rating, key)
  if (!direction && value === undefined) return
  consume(event)
  if (!direction) rating.set(value!, { reason: 'keyboard', event })
  else if (direction > 0 || rating.latest) rating.stepBy(direction, { reason: 'keyboard', event })
}

const createHandleClick = (rating: RatingControl) => (event: MouseEvent) => {
  const value = rating.isEditable && valueAtPointer(rating, event)
  if (!value) return
  // A `<label>` around the rating would click the hidden input too.
  event.preventDefault()
  rating.press(value, { reason: 'item-press', event })
}

const createHandlePointermove = (rating: RatingControl) => (event: PointerEvent) =>
  rating.hover(rating.isEditable && !isTouch(event) ? valueAtPointer(rating, event) : undefined)

const sliderProps = (rating: RatingControl) => ({
  role: 'slider',
  tabindex: rating.disabled ? undefined : 0,
  'aria-valuemin': 0,
  'aria-valuemax': rating.max,
  'aria-valuenow': rating.value ?? 0,
  'aria-valuetext': rating.text,
  'aria-required': rating.required || undefined,
  'aria-disabled': rating.disabled || undefined,
})

/** An image has no value, so the value goes at the end of its name. */
function nameByValue(rating: RatingControl, props: Props) {
  props['aria-label'] = [props['aria-label'], rating.text].filter(Boolean).join(', ')
  if (props['aria-labelledby']) props['aria-labelledby'] += ` ${(props.id ??= rating.id)}`
  return props
}

export function ratingProps(rating: RatingControl, external: Props) {
  const own = {
    ref: rating.rootRef,
    // With a `tabindex`, a rating keeps focus if it becomes read-only once the user has rated.
    ...(rating.readOnly ? { role: 'img', tabindex: -1 } : sliderProps(rating)),
    ...rating.attributes,
    'data-previewing': flag(rating.preview),
    onKeydown: createHandleKeydown(rating),
    onClick: createHandleClick(rating),
    onPointermove: createHandlePointermove(rating),
    onPointerleave: () => rating.hover(undefined),
  }
  const props = rating.describe(mergeInto(own, external))
  return rating.readOnly ? nameByValue(rating, props) : props
}

export function ratingItemProps(rating: RatingControl, { value }: RatingItemOptions, external: Props) {
  const fill = rating.fillOf(value)
  const own = {
    ref: rating.items.refFor(value),
    style: { '--rating-fill': fill },
    'aria-hidden': true,
    'data-full': flag(fill === 1),
    'data-partial': flag(fill > 0 && fill < 1),
    'data-disabled': flag(rating.disabled),
    'data-readonly': flag(rating.readOnly),
  }
  return mergeInto(own, external)
}

export function ratingInputProps(rating: RatingControl) {
  const text = textInputProps(rating, {
    toText: (value) => String(value ?? ''),
    onText: (input, event) => rating.change(rating.accept(input.value), { reason: 'none', event }),
  })
  const own = {
    name: rating.name,
    required: rating.required,
    readonly: rating.readOnly,
    // A label clicks its input, but cannot focus a hidden one.
    onClick: () => rating.focus(),
  }
  return hiddenInputProps(rating, mergeInto(mergeInto(text, own), rating.labelTargetProps()))
}
