import { queuePostFlushCb } from 'vue'
import { chipsOf, refocusChip } from '../../src/chips/chipProps.js'
import { consume, isComposing } from '../../src/dom/events.js'
import { focus, isFocused } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { toInput } from '../../src/form/FormControl.js'
import { STOP_NATIVE_EVENTS } from '../../src/form/nativeEvents.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { TagsModel } from './TagsModel.js'

const started = new WeakSet<Element>()

const fitText = (input: NativeInput) => (input.size = Math.max(input.value.length, 1))

function start(input: NativeInput, tag: string) {
  started.add(input)
  input.value = tag
  fitText(input)
  queuePostFlushCb(() => {
    focus(input)
    input.select()
  })
}

const createHandleKeydown = (tags: TagsModel, index: number) => (event: KeyboardEvent) => {
  if ((event.key !== 'Enter' && event.key !== 'Escape') || isComposing(event)) return
  consume(event)
  const { value } = event.target as NativeInput
  if (event.repeat || (event.key === 'Enter' && !tags.edit.save(value, { reason: 'keyboard', event }))) return
  tags.edit.end()
  // The input is about to be removed, so focus leaves it first.
  focus(chipsOf(tags)[index])
  void refocusChip(tags, index)
}

/** Leaving saves the text. If it is refused, the tag keeps its old text. */
const createHandleBlur = (tags: TagsModel) => (event: FocusEvent) => {
  const input = event.target as NativeInput
  // The input is still the focused element if only the window has lost focus.
  if (isFocused(input)) return
  tags.edit.save(input.value, { reason: 'focus-out', event })
  tags.edit.end()
}

/** The props of the input that stands in for a tag's text while the user edits it. */
export function editInputProps(tags: TagsModel, external: Props) {
  const { control, edit } = tags
  const { index = -1 } = edit
  const tag = control.value[index] ?? ''
  const isRejected = !!tags.feedback.rejection.value
  const ref: FunctionRef = (target) => {
    const input = toInput(toElement(target))
    if (!input) edit.endIfStale()
    else if (!started.has(input)) start(input, tag)
  }
  const own = {
    ref,
    autocomplete: 'off',
    enterkeyhint: 'done',
    'aria-label': control.config?.messages.editTag?.(tag) ?? `Edit ${tag}`,
    'aria-invalid': isRejected || undefined,
    'data-rejected': flag(isRejected),
    onKeydown: createHandleKeydown(tags, index),
    onBlur: createHandleBlur(tags),
    onInput({ target }: Event) {
      fitText(target as NativeInput)
      tags.feedback.forgetRejection()
    },
  }
  return mergeInto(mergeInto(own, STOP_NATIVE_EVENTS), external)
}
