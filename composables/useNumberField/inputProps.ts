import { isComposing, consume } from '../../src/dom/events.js'
import { isFocused } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { toInput } from '../../src/form/FormControl.js'
import { hiddenInputProps } from '../../src/form/hiddenInput.js'
import { STOP_NATIVE_EVENTS } from '../../src/form/nativeEvents.js'
import { textInputProps } from '../../src/form/textInput.js'
import { isFiniteNumber } from '../../src/number/steps.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { NumberControl } from './NumberControl.js'
import { limitsOf, validRangeOf, stepFor, validStepOf } from './stepping.js'

const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 1, PageDown: -1 }

/** A pattern that matches nothing. It makes the browser report a format error, in the user's language. */
const NO_MATCH = '(?!)'

/** The pattern of an unformatted number, as a form submits it. */
const BARE_NUMBER = String.raw`-?\d*\.?\d+(e[\-+]?\d+)?`

const toBareNumber = (value: number | null) => String(value ?? '')

const fromBareNumber = (text: string) => (text ? Number(text) : null)

/**
 * Before hydration the input shows an unformatted number, so text that was typed then is read as unformatted too: `0.5`
 * may mean 50%.
 */
function takeText(control: NumberControl, input: NativeInput, event?: Event) {
  const { value, defaultValue } = input
  const isOverBare = !event && !!defaultValue && defaultValue !== control.toText(control.value)
  if (isOverBare && new RegExp(`^${BARE_NUMBER}$`).test(value)) control.adopt(fromBareNumber(value))
  else control.type(input, event as InputEvent)
}

const createHandleKeydown = (control: NumberControl) => (event: KeyboardEvent) => {
  const { key, shiftKey } = event
  if (!control.isEditable || isComposing(event) || event.ctrlKey || event.metaKey) return
  const cause = { reason: 'keyboard', event }
  if (key === 'Enter') return control.finishTyping(cause)

  const [min, max] = validRangeOf(control.options)
  // With Shift, Home and End select text instead.
  const limit = shiftKey ? undefined : { Home: min, End: max }[key]
  const direction = DIRECTIONS[key]
  if (isFiniteNumber(limit)) control.goTo(limit, cause)
  else if (direction)
    control.step(
      direction,
      stepFor(control.options, key.startsWith('Page') ? { shiftKey: true } : event),
      cause,
    )
  else return
  consume(event)
  return control.commit(cause)
}

const createHandleBlur = (control: NumberControl) => (event: FocusEvent) =>
  control.finishTyping({ reason: 'input-blur', event })

/** Control with the wheel is left to zoom the page. With Shift, some systems report the wheel as `deltaX`. */
const createHandleWheel = (control: NumberControl) => (event: WheelEvent) => {
  const delta = event.deltaY || (event.shiftKey ? event.deltaX : 0)
  if (!delta || event.ctrlKey || !control.isEditable || !isFocused(event.currentTarget as HTMLElement)) return
  event.preventDefault()
  const cause = { reason: 'wheel', event }
  control.step(-Math.sign(delta), stepFor(control.options, event), cause)
  return control.commit(cause)
}

/** The iOS number pad has no minus key. iOS is detected by a CSS property that only it supports. */
const lacksMinusKey = () => globalThis.CSS?.supports?.('-webkit-touch-callout', 'none')

export function numberInputProps(control: NumberControl, external: Props) {
  const { options } = control
  const [min] = limitsOf(options)
  const ref: FunctionRef = (target) => {
    const input = (control.textInput = toInput(toElement(target)))
    if (input && !external.inputmode && lacksMinusKey()) input.inputMode = min < 0 ? 'text' : 'decimal'
  }
  const text = textInputProps(control, {
    toText: () => control.text,
    toDefault: (value) => control.toText(value),
    onText: (input, event) => takeText(control, input, event),
  })
  const own = mergeInto(mergeInto({ ...STOP_NATIVE_EVENTS }, text), {
    ref,
    type: 'text',
    inputmode: 'decimal',
    autocomplete: 'off',
    autocorrect: 'off',
    spellcheck: false,
    readonly: control.readOnly,
    required: control.required,
    pattern: control.isUnreadable ? NO_MATCH : undefined,
    'aria-roledescription': control.config?.messages.numberField ?? 'Number field',
    'aria-invalid': control.isUnreadable || undefined,
    ...control.attributes,
    onKeydown: createHandleKeydown(control),
    onBlur: createHandleBlur(control),
    onWheel: options.allowWheelScrub ? createHandleWheel(control) : undefined,
  })
  if (control.isSentAsText) {
    const value = control.around.mounting.isOnServer ? toBareNumber(control.value) : undefined
    mergeInto(own, { name: control.name, pattern: BARE_NUMBER, value })
  }
  mergeInto(own, control.labelTargetProps((external.id as string | undefined) ?? options.id))
  return control.describe(mergeInto(own, external))
}

/**
 * Props for the hidden input. It submits the unformatted number, and lets the browser validate the limits and the step.
 */
export function numberHiddenProps(control: NumberControl) {
  const { options } = control
  const [min, max] = limitsOf(options).map((limit) => (isFiniteNumber(limit) ? limit : undefined))
  const text = textInputProps(control, {
    toText: toBareNumber,
    // After Back, the browser restores only this input, because the visible one has `autocomplete="off"`.
    onText: ({ value }) => control.adopt(fromBareNumber(value)),
  })
  const own = mergeInto(text, {
    type: 'number',
    name: control.isSentAsText ? undefined : control.name,
    readonly: control.readOnly,
    min,
    max,
    step: validStepOf(options) ?? 'any',
  })
  return hiddenInputProps(control, own)
}
