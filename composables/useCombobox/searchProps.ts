import { isField, matches } from '../../src/dom/elements.js'
import { isTab, targetOf } from '../../src/dom/events.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { tabOrderIn } from '../../src/dom/tabOrder.js'
import { toElement } from '../../src/dom/toElement.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { endComposition, isAndroidTyping } from '../../src/form/composition.js'
import { toInput } from '../../src/form/FormControl.js'
import { textInputProps } from '../../src/form/textInput.js'
import { isDirectlyIn } from '../../src/layers/stack.js'
import { controlProps, createHandlePointerdown, pickerButtonProps } from '../../src/picker/buttonProps.js'
import { createHandleMousedown, listProps, named, optionProps } from '../../src/picker/listProps.js'
import { keyOf } from '../../src/picker/OptionList.js'
import type { OptionState, PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { leaveByTab } from '../../src/picker/usePickerPopup.js'
import { popupProps } from '../../src/popup/slotProps.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props, RefTarget } from '../../src/types.js'
import type { Search } from './Search.js'
import { createHandleKeydown } from './searchKeys.js'
import type { ComboboxItemOptions } from './useCombobox.types.js'

function openByPress(search: Search, event: MouseEvent) {
  if (!event.button && search.opensOnInputPress && !search.popup.open)
    search.popup.request(true, { reason: 'input-press', event, entry: 'popup' })
}

/** An open list finishes as it closes. An inline one never does, and only loses its highlight. */
const createHandleBlur = (search: Search) => (event: FocusEvent) => {
  const { options, popup, list } = search
  search.departure = event
  if (options.inline && options.autoHighlight !== 'always') list.collection.set(undefined)
  if (!options.inline && !popup.open && search.view.isTyping) search.finish({ reason: 'focus-out', event })
}

const createHandleFocus = (search: Search) => () => (search.departure = undefined)

/** Composed text counts once it is confirmed, but the list opens at once. Korean confirms only with the next syllable. */
const createHandleInput = (search: Search) => (event: InputEvent) => {
  if (!event.isComposing || isAndroidTyping(event) || !event.data?.trim()) return
  if (search.isEditable && !search.isListShown && !search.departure)
    search.popup.request(true, { reason: 'input-change', event })
}

/** A press between the input and its buttons is one on the input. */
export const createHandleAreaMousedown = (search: Search) => (event: MouseEvent) => {
  if (search.disabled || event.defaultPrevented || isField(targetOf(event))) return
  if (unshadowed(targetOf(event)).closest('button,a[href],[role=button]')) return
  event.preventDefault()
  focus(search.view.input)
  openByPress(search, event)
}

/** Tab leaves the popup from its last stop, or its first. */
const createHandlePopupKeydown = (search: Search) => (event: KeyboardEvent) => {
  if (!isTab(event) || search.hasOuterInput || !isDirectlyIn(search.popup.surface, event)) return
  const content = event.currentTarget as HTMLElement
  const stops = tabOrderIn(content).filter((stop) => !matches(stop, ':disabled'))
  const focused = focusedNear(content)!
  if (!stops.includes(focused) || focused === stops.at(event.shiftKey ? 0 : -1)) leaveByTab(search, event)
}

const createHandleClear = (search: Search) => (event: Event) => {
  endComposition(search.view.input)
  search.clear({ reason: 'clear-press', event })
  focus(search.view.input ?? search.element)
}

export function searchInputProps(search: Search, isOuter: boolean, own: Props, external: Props) {
  const { options, isListShown } = search
  const text = textInputProps(search, {
    toText: () => search.inputText,
    toDefault: () => search.resetText,
    onText: ({ value }, event) => search.type(value, event),
    isLive: isAndroidTyping,
    typedText: search.typedText,
  })
  mergeInto(text, {
    ref: (target: RefTarget) => (search.view.input = toInput(toElement(target))),
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    readonly: search.readOnly,
    'aria-autocomplete': 'list',
    'aria-haspopup': options.grid ? 'grid' : 'listbox',
    'aria-expanded': isListShown,
    'aria-controls': isListShown ? search.listId : undefined,
    ...search.controlAttributes,
    onKeydown: createHandleKeydown(search),
    onPointerdown: createHandlePointerdown(search),
    onMousedown: (event: MouseEvent) => openByPress(search, event),
    onInput: createHandleInput(search),
    onFocus: createHandleFocus(search),
    onBlur: createHandleBlur(search),
  })
  const props = mergeInto(
    mergeInto(mergeInto(text, isOuter && controlProps(search, external)), own),
    external,
  )
  return isOuter ? search.describe(props) : named(search, props)
}

export function searchTriggerProps(
  search: Search,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) {
  const { hasOuterInput, popup } = search
  const own = {
    ref: slotRef(search.view, 'button'),
    'aria-haspopup': hasOuterInput ? (search.options.grid ? 'grid' : 'listbox') : 'dialog',
    'aria-controls': !hasOuterInput && popup.open ? unshadowed(popup.view.popup)?.id : undefined,
  }
  return pickerButtonProps(search, !hasOuterInput, options, own, external, tag)
}

export function inputGroupProps(search: Search, external: Props) {
  const own = {
    ref: slotRef(search.view, 'group'),
    role: 'group',
    ...search.controlAttributes,
    onMousedown: createHandleAreaMousedown(search),
  }
  return mergeInto(own, external)
}

export function clearProps(search: Search, options: PickerTriggerOptions, external: Props, tag?: string) {
  const own = {
    ref: slotRef(search.view, 'clear'),
    // Escape does the same.
    tabindex: -1,
    'data-popup-open': flag(search.popup.open),
    'data-visible': flag(search.canClear),
    onMousedown: createHandleMousedown(),
    onClick: createHandleClear(search),
  }
  const disabled = options.disabled || !search.isEditable
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}

export function searchPopupProps(search: Search, external: Props) {
  const isDialog = !search.hasOuterInput
  const own = {
    id: `${search.id}-popup`,
    role: isDialog ? 'dialog' : 'presentation',
    tabindex: isDialog ? -1 : undefined,
    onMousedown: createHandleMousedown(),
    onKeydown: createHandlePopupKeydown(search),
  }
  const props = mergeInto(own, external)
  return popupProps(search, isDialog ? named(search, props) : props)
}

export const searchListProps = (search: Search, external: Props) =>
  listProps(
    search,
    { role: search.options.grid ? 'grid' : undefined, 'data-empty': flag(search.isEmpty) },
    external,
  )

/** Where an item is among all, which assistive technology cannot count if only some are rendered. */
function positionAttributes({ options, matches }: Search, { value, index }: ComboboxItemOptions) {
  if (!options.virtualized || options.grid) return
  const at = index ?? matches.indexOf(keyOf(value))
  return at === undefined ? undefined : { 'aria-setsize': matches.values.length, 'aria-posinset': at + 1 }
}

export function searchItemProps(
  search: Search,
  item: ComboboxItemOptions,
  state: OptionState,
  external: Props,
  tag?: string,
) {
  const own = {
    role: search.options.grid ? 'gridcell' : 'option',
    // Focus stays in the input, even if this is a link or a button.
    tabindex: tag === 'div' ? undefined : -1,
    ...positionAttributes(search, item),
  }
  return optionProps(search, item, state, own, external, tag)
}

export const statusProps = (external: Props) =>
  mergeInto({ role: 'status', 'aria-live': 'polite', 'aria-atomic': true }, external)

export const rowProps = (external: Props) => mergeInto({ role: 'row' }, external)
