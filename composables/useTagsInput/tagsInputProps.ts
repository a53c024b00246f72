import { createHandleInputKeydown } from '../../src/chips/chipProps.js'
import { isComposing } from '../../src/dom/events.js'
import { hasFocusWithin } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { isAndroidTyping } from '../../src/form/composition.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { toInput } from '../../src/form/FormControl.js'
import { STOP_NATIVE_EVENTS } from '../../src/form/nativeEvents.js'
import { textInputProps } from '../../src/form/textInput.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props, RefTarget } from '../../src/types.js'
import { splitTags } from './splitTags.js'
import type { TagsModel } from './TagsModel.js'

/** Enter adds the text. With no text, it is left to the browser, which submits the form. */
const createHandleKeydown = (tags: TagsModel) => (event: KeyboardEvent) => {
  if (event.key !== 'Enter' || isComposing(event) || tags.isOnSuggestion) return
  // A held key must not go on to submit the form.
  if (tags.input!.value.trim() || event.repeat) event.preventDefault()
  tags.commit({ reason: 'keyboard', event })
}

/** An input drops the line breaks of pasted text, so a list is read from the clipboard. */
const createHandlePaste = (tags: TagsModel) => (event: ClipboardEvent) => {
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  if (splitTags(pasted, tags.options).length < 2) return
  const { value, selectionStart, selectionEnd } = event.target as NativeInput
  const text =
    value.slice(0, selectionStart ?? value.length) + pasted + value.slice(selectionEnd ?? value.length)
  event.preventDefault()
  tags.commit({ reason: 'input-paste', event }, text)
}

/** Leaving ends a composition, and a browser may fire `compositionend` after the `blur`. */
const createHandleCompositionend = (tags: TagsModel) => (event: Event) => {
  if (event.isTrusted && !hasFocusWithin(tags.control.element)) queueMicrotask(() => tags.leave(event))
}

/** The props that show and edit the text. An autocomplete that shares the input has its own. */
const ownTextProps = (tags: TagsModel) =>
  textInputProps(tags.control, {
    toText: () => tags.text,
    toDefault: () => '',
    onText: ({ value }, event) => tags.type(value, event),
    isLive: isAndroidTyping,
    typedText: tags.typedText,
  })

export function tagsInputProps(tags: TagsModel, external: Props) {
  const { control } = tags
  const isRejected = !!tags.feedback.rejection.value && tags.edit.index === undefined
  const own = {
    ref: (target: RefTarget) => (tags.view.input = toInput(toElement(target))),
    autocomplete: 'off',
    // Otherwise Android shows a Next key, which leaves the input and sends no Enter.
    enterkeyhint: 'enter',
    form: control.formId,
    disabled: control.disabled,
    readonly: control.readOnly,
    'aria-required': control.required || undefined,
    'aria-invalid': isRejected || undefined,
    'data-rejected': flag(isRejected),
    ...control.attributes,
    ...STOP_NATIVE_EVENTS,
    onKeydown: [createHandleKeydown(tags), createHandleInputKeydown(tags)],
    onPaste: createHandlePaste(tags),
    onCompositionend: createHandleCompositionend(tags),
  }
  const props = mergeInto(tags.hasSuggestions ? {} : ownTextProps(tags), own)
  mergeInto(props, control.labelTargetProps((external.id as string | undefined) ?? tags.options.id))
  return control.describe(mergeInto(props, external))
}
