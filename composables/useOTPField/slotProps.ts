import { isOverridden, joinIds, NAME } from '../../src/aria/links.js'
import { ensureId } from '../../src/dom/ensureId.js'
import { writeAttributes } from '../../src/dom/write.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { directionOf, pathOf } from '../../src/dom/elements.js'
import { consume, isComposing } from '../../src/dom/events.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { labelOf } from '../../src/aria/nameByLabel.js'
import { STOP_NATIVE_EVENTS } from '../../src/form/nativeEvents.js'
import { textInputProps } from '../../src/form/textInput.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { CodeControl } from './CodeControl.js'

/**
 * A slot has no `maxlength`, because that would cut off an autofilled code. So the input may hold both its old
 * character and the typed one, and the typed text is read from the event.
 */
function takeText(control: CodeControl, index: number, input: NativeInput, event?: InputEvent) {
  const isTyped = event?.inputType === 'insertText' || event?.type === 'compositionend'
  const text = (isTyped && event.data) || input.value
  if (text) return control.enter(index, text, { reason: 'input-change', event })
  return control.remove(index, 1, index, { reason: 'input-clear', event })
}

const createHandlePaste = (control: CodeControl, index: number) => (event: ClipboardEvent) => {
  event.preventDefault()
  const text = event.clipboardData?.getData('text/plain')
  if (text && control.isEditable) return control.enter(index, text, { reason: 'input-paste', event })
}

function slotOfKey(control: CodeControl, index: number, { key, ctrlKey, metaKey, target }: KeyboardEvent) {
  const { previous, next } = arrowKeys('horizontal', directionOf(control.element ?? (target as Element)))
  const stride = ctrlKey || metaKey ? control.length : 1
  const [first, last] = [0, control.length]
  return {
    [previous]: index - stride,
    [next]: index + stride,
    Home: first,
    ArrowUp: first,
    End: last,
    ArrowDown: last,
  }[key]
}

const createHandleKeydown = (control: CodeControl, index: number) => (event: KeyboardEvent) => {
  if (isComposing(event) || event.altKey) return
  const slot = slotOfKey(control, index, event)
  if (slot !== undefined) {
    consume(event)
    return control.focus(slot)
  }

  const { key } = event
  if (!control.isEditable || (key !== 'Backspace' && key !== 'Delete')) return
  event.preventDefault()
  const cause = { reason: 'keyboard', event }
  if (key === 'Delete') return control.remove(index, 1, index, cause)
  if (event.ctrlKey || event.metaKey) return control.remove(0, control.length, 0, cause)
  const { length } = control.characters
  if (index >= length) return control.remove(index - 1, 1, index - 1, cause)
  // After removing the last character, stay in its slot so that the user can type the correction there.
  return control.remove(index, 1, index === length - 1 ? index : index - 1, cause)
}

/** Selects the slot's character, so that typing replaces it. */
const createHandleFocus = (control: CodeControl, index: number) => (event: Event) => {
  if (index > control.lastFocusable) return control.focus()
  control.focusedIndex.value = index
  control.entryIndex.value ??= index
  ;(event.target as NativeInput).select()
}

const createHandleBlur = (control: CodeControl) => (event: FocusEvent) => {
  control.focusedIndex.value = undefined
  if (!pathOf(event.relatedTarget as Node | null).includes(control.element!))
    control.entryIndex.value = undefined
}

/** Prevents the press from replacing the selection with a caret. */
const createHandleMousedown = (control: CodeControl, index: number) => (event: MouseEvent) => {
  if (event.button) return
  event.preventDefault()
  control.focus(index)
}

const inputModeOf = ({ options: { inputMode, validationType = 'numeric' } }: CodeControl) =>
  inputMode ?? (validationType === 'numeric' ? 'numeric' : 'text')

/** Names a slot after the code's label and its own position, as in "Code character 2 of 6". */
function withPosition(control: CodeControl, index: number, props: Props) {
  const { config, length } = control
  props['aria-label'] =
    config?.messages.codeCharacter?.(index + 1, length) ?? `character ${index + 1} of ${length}`
  // An element that is labelled by itself adds its own `aria-label` to the name.
  const fieldLabel = control.field?.labelIds
  if (fieldLabel) return mergeInto(props, { 'aria-labelledby': joinIds([fieldLabel, props.id as string]) })

  function linkToNativeLabel() {
    const [first, input] = [control.inputOf(0), control.inputOf(index)]
    const label = first && labelOf(first)
    if (label && input) writeAttributes(input, { 'aria-labelledby': joinIds([label, input].map(ensureId)) })
  }
  return mergeInto(props, { ref: () => control.around.mounting.after(linkToNativeLabel) })
}

export function slotProps(control: CodeControl, index: number, external: Props) {
  const { options, field } = control
  const text = textInputProps(control, {
    toText: (value) => [...value][index] ?? '',
    onText: (input, event) => void takeText(control, index, input, event as InputEvent),
  })
  const isSender = index === 0 && control.isSentByFirstSlot
  const own = mergeInto(mergeInto({ ...STOP_NATIVE_EVENTS, ref: control.slots.refFor(index) }, text), {
    type: options.mask ? 'password' : 'text',
    inputmode: inputModeOf(control),
    autocomplete: index ? 'off' : (options.autoComplete ?? 'one-time-code'),
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    ...(isSender && control.senderProps),
    // Before hydration only the first slot is submitted, so the others are read-only.
    readonly: control.readOnly || (control.isStatic && !!control.name && !isSender),
    tabindex: index === (control.focusedIndex.value ?? control.lastFocusable) ? 0 : -1,
    'aria-required': control.required || undefined,
    ...control.attributes,
    onPaste: createHandlePaste(control, index),
    onKeydown: createHandleKeydown(control, index),
    onFocus: createHandleFocus(control, index),
    onBlur: createHandleBlur(control),
    onMousedown: createHandleMousedown(control, index),
  })
  own['data-filled'] = flag(index in control.characters)
  const id = options.id ?? field?.id
  mergeInto(
    own,
    index ? { id: id && `${id}-${index + 1}` } : control.labelTargetProps((external.id as string) ?? id),
  )
  const props = mergeInto(own, external)
  // The field's descriptions are read as focus enters, and not again at every keystroke.
  field?.describe(props, index > 0 && index !== (control.entryIndex.value ?? control.lastFocusable))
  return isOverridden(NAME, props) ? props : withPosition(control, index, props)
}
