import { joinIds } from '../../aria/links.js'
import { labelOf } from '../../aria/nameByLabel.js'
import { consume, hasShortcutKey, isComposing } from '../../dom/events.js'
import { isFocused } from '../../dom/focus.js'
import { toElement } from '../../dom/toElement.js'
import type { NativeInput } from '../../form/control.types.js'
import { toInput } from '../../form/FormControl.js'
import { STOP_NATIVE_EVENTS } from '../../form/nativeEvents.js'
import { textInputProps } from '../../form/textInput.js'
import { mergeInto } from '../../props/mergeProps.js'
import { peek } from '../../reactivity/effects.js'
import type { FunctionRef, Props } from '../../types.js'
import { problemRef } from '../controlProps.js'
import type { DateInputs } from './DateInputs.js'
import type { TypedDateControl } from './TypedDateControl.js'

export interface BoundOptions {
  /**
   * Which end of a range the input is for.
   * @default 'start'
   */
  bound?: 'start' | 'end'
}

const DIRECTIONS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 }

export const indexOf = ({ bound }: BoundOptions) => (bound === 'end' ? 1 : 0)

/** Text that arrives without focus, as from autofill or from before hydration, has no blur to wait for. */
function takeText(control: TypedDateControl, index: number, input: NativeInput, event?: Event) {
  control.type(index, input.value)
  if (!isFocused(input)) control.finishTyping({ reason: 'input-change', event })
}

const createHandleKeydown =
  ({ control, stepper }: DateInputs, index: number) =>
  (event: KeyboardEvent) => {
    if (!control.isEditable || isComposing(event)) return
    if (event.key === 'Enter') return control.finishTyping({ reason: 'keyboard', event }, true)
    const direction = DIRECTIONS[event.key]
    if (!direction || event.shiftKey || hasShortcutKey(event)) return
    consume(event)
    stepper.step(event.target as NativeInput, index, direction, event)
  }

const createHandleFocus = (control: TypedDateControl) => () => {
  control.isInInputs.value = true
  control.today.refresh()
}

const createHandleBlur = (control: TypedDateControl) => (event: FocusEvent) => {
  control.isInInputs.value = control.textInputs.includes(event.relatedTarget as NativeInput)
  control.finishTyping({ reason: 'input-blur', event })
}

function inputRef(control: TypedDateControl, index: number): FunctionRef {
  let rendered: NativeInput | undefined
  return (target) => {
    const input = toInput(toElement(target))
    // Vue may set the ref of a replacement element before it clears the ref of the old one.
    if (input || peek(() => control.textInputs[index]) === rendered) control.textInputs[index] = input
    rendered = input
  }
}

/** The props for the visible input that a form submits before hydration, when it must hold ISO. */
function sentAsTextProps(control: TypedDateControl, index: number) {
  const example = control.scale.fromWall('2026-12-31T14:30')
  return {
    name: control.name,
    pattern: example.replace(/\d/g, String.raw`\d`),
    placeholder: example,
    value: control.around.mounting.isOnServer ? (control.dates[index] ?? '') : undefined,
  }
}

/** An `aria-label` would replace the text of the input's own `<label>`. */
const yieldToLabel = (input?: NativeInput) => input && labelOf(input) && input.removeAttribute('aria-label')

/** Names one of a range's inputs after the field's label and its own end, as in "Stay Start date". */
function nameByBound(control: TypedDateControl, index: number, props: Props, external: Props) {
  const { messages, field } = control
  if (external['aria-label'] || external['aria-labelledby']) return
  props['aria-label'] = index ? (messages.endDate ?? 'End date') : (messages.startDate ?? 'Start date')
  // An element that is labelled by itself adds its own `aria-label` to the name.
  if (field?.labelIds) props['aria-labelledby'] = joinIds([field.labelIds, props.id as string])
  else
    mergeInto(props, {
      ref: () => control.around.mounting.after(() => yieldToLabel(control.textInputs[index])),
    })
}

export function dateInputProps(inputs: DateInputs, options: BoundOptions, external: Props) {
  const { control } = inputs
  const index = indexOf(options)
  const text = textInputProps(control, {
    toText: () => control.textAt(index),
    toDefault: (dates) => control.textOf(dates[index] ?? ''),
    onText: (input, event) => takeText(control, index, input, event),
  })
  const own = mergeInto(mergeInto({ ...STOP_NATIVE_EVENTS, ref: inputRef(control, index) }, text), {
    ref: problemRef(control, index),
    type: 'text',
    placeholder: control.placeholder,
    autocomplete: 'off',
    autocorrect: 'off',
    spellcheck: false,
    readonly: control.readOnly,
    required: control.required,
    'aria-invalid': control.shownProblem?.index === index || undefined,
    // The server's `Intl` may spell the placeholder differently.
    'data-allow-mismatch': control.isStatic ? 'attribute' : undefined,
    ...control.attributes,
    onKeydown: createHandleKeydown(inputs, index),
    onFocus: createHandleFocus(control),
    onBlur: createHandleBlur(control),
  })
  if (control.isSentAsText) mergeInto(own, sentAsTextProps(control, index))

  const firstId = control.options.id ?? control.field?.id
  mergeInto(
    own,
    index
      ? { id: firstId && `${firstId}-end` }
      : control.labelTargetProps((external.id as string) ?? firstId),
  )
  const props = control.describe(mergeInto(own, external))
  if (control.mode === 'range') nameByBound(control, index, props, external)
  return props
}
