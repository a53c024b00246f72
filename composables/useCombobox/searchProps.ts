import { optionKey } from '../../src/collection/options.js'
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
import { controlProps, pickerButtonProps } from '../../src/picker/buttonProps.js'
import { listProps, withPickerName } from '../../src/picker/listProps.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { leaveByTab } from '../../src/popup/listPopup.js'
import { popupProps } from '../../src/popup/slotProps.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { keepFocusOnMousedown } from '../../src/press/keepFocus.js'
import { createHandlePointerdown } from '../../src/press/lastInput.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import { optionProps } from '../../src/selection/optionProps.js'
import type { OptionState } from '../../src/selection/selection.types.js'
import type { Props, RefTarget } from '../../src/types.js'
import type { Search } from './Search.js'
import { createHandleKeydown } from './searchKeys.js'
import type { ComboboxItemOptions } from './useCombobox.types.js'

function openByPress(search: Search, event: MouseEvent) {
  if (!event.button && search.host.opensOnInputPress && !search.picker.popup.open)
    search.picker.popup.request(true, { reason: 'input-press', event, entry: 'popup' })
}

/** An open popup finishes the search itself when it closes. An inline list never closes, and only loses its highlight. */
const createHandleBlur = (search: Search) => (event: FocusEvent) => {
  const { options, host } = search
  const { popup, list } = search.picker
  search.lastBlur = event
  if (options.inline && options.autoHighlight !== 'always') list.highlight.set(undefined)
  if (!options.inline && !popup.open && search.view.isTyping) host.finish({ reason: 'focus-out', event })
}

const createHandleFocus = (search: Search) => () => (search.lastBlur = undefined)

/**
 * Opens the popup as soon as an input method starts composing.
 * The query waits until the text is confirmed, which in Korean happens only with the next syllable.
 */
const createHandleInput = (search: Search) => (event: InputEvent) => {
  if (!event.isComposing || isAndroidTyping(event) || !event.data?.trim()) return
  if (search.control.isEditable && !search.isListShown && !search.lastBlur)
    search.picker.popup.request(true, { reason: 'input-change', event })
}

/** A press in the space around the input and its buttons counts as a press on the input. */
export const createHandleAreaMousedown = (search: Search) => (event: MouseEvent) => {
  if (search.control.disabled || event.defaultPrevented || isField(targetOf(event))) return
  if (unshadowed(targetOf(event)).closest('button,a[href],[role=button]')) return
  event.preventDefault()
  focus(search.view.input)
  openByPress(search, event)
}

/** Tab leaves the popup from its last tab stop, and Shift+Tab from its first. */
const createHandlePopupKeydown = (search: Search) => (event: KeyboardEvent) => {
  if (!isTab(event) || search.hasOuterInput || !isDirectlyIn(search.picker.popup.surface, event)) return
  const content = event.currentTarget as HTMLElement
  const stops = tabOrderIn(content).filter((stop) => !matches(stop, ':disabled'))
  const focused = focusedNear(content)!
  if (!stops.includes(focused) || focused === stops.at(event.shiftKey ? 0 : -1))
    leaveByTab(search.picker.popup, event)
}

const createHandleClear = (search: Search) => (event: Event) => {
  endComposition(search.view.input)
  search.host.clear({ reason: 'clear-press', event })
  focus(search.view.input ?? search.control.element)
}

export function searchInputProps(search: Search, isOuter: boolean, own: Props, external: Props) {
  const { options, control, picker, host, isListShown } = search
  const text = textInputProps(control, {
    toText: () => host.inputText,
    toDefault: () => host.resetText,
    onText: ({ value }, event) => search.type(value, event),
    isLive: isAndroidTyping,
    typedText: host.typedText,
  })
  mergeInto(text, {
    ref: (target: RefTarget) => (search.view.input = toInput(toElement(target))),
    role: 'combobox',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    readonly: control.readOnly,
    'aria-autocomplete': 'list',
    'aria-haspopup': options.grid ? 'grid' : 'listbox',
    // Orca would read the input of a closed popup again if it changed.
    'aria-expanded': isListShown || (!isOuter && picker.popup.lingers),
    'aria-controls': isListShown ? picker.listId : undefined,
    ...picker.controlAttributes,
    onKeydown: createHandleKeydown(search),
    onPointerdown: createHandlePointerdown(picker),
    onMousedown: (event: MouseEvent) => openByPress(search, event),
    onInput: createHandleInput(search),
    onFocus: createHandleFocus(search),
    onBlur: createHandleBlur(search),
  })
  const props = mergeInto(
    mergeInto(mergeInto(text, isOuter && controlProps(picker, external)), own),
    external,
  )
  return isOuter ? picker.describe(props) : withPickerName(picker, props)
}

export function searchTriggerProps(
  search: Search,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) {
  const { hasOuterInput, picker } = search
  const { popup } = picker
  const own = {
    ref: slotRef(search.view, 'button'),
    'aria-haspopup': hasOuterInput ? (search.options.grid ? 'grid' : 'listbox') : 'dialog',
    'aria-controls': !hasOuterInput && popup.open ? unshadowed(popup.view.popup)?.id : undefined,
  }
  return pickerButtonProps(picker, !hasOuterInput, options, own, external, tag)
}

export function inputGroupProps(search: Search, external: Props) {
  const own = {
    ref: slotRef(search.view, 'group'),
    role: 'group',
    ...search.picker.controlAttributes,
    onMousedown: createHandleAreaMousedown(search),
  }
  return mergeInto(own, external)
}

export function clearProps(search: Search, options: PickerTriggerOptions, external: Props, tag?: string) {
  const own = {
    ref: slotRef(search.view, 'clear'),
    // Keyboard users clear with Escape.
    tabindex: -1,
    'data-popup-open': flag(search.picker.popup.open),
    'data-visible': flag(search.host.canClear),
    onMousedown: keepFocusOnMousedown,
    onClick: createHandleClear(search),
  }
  const disabled = options.disabled || !search.control.isEditable
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}

export function searchPopupProps(search: Search, external: Props) {
  const { picker } = search
  const isDialog = !search.hasOuterInput
  const own = {
    id: `${picker.id}-popup`,
    role: isDialog ? 'dialog' : 'presentation',
    tabindex: isDialog ? -1 : undefined,
    onMousedown: keepFocusOnMousedown,
    onKeydown: createHandlePopupKeydown(search),
  }
  const props = mergeInto(own, external)
  return popupProps(picker, isDialog ? withPickerName(picker, props) : props)
}

export const searchListProps = (search: Search, external: Props) =>
  listProps(
    search.picker,
    {
      role: search.options.grid ? 'grid' : undefined,
      'aria-busy': search.options.loading || undefined,
      'data-empty': flag(search.isEmpty),
    },
    external,
  )

function positionAttributes({ options, matches }: Search, { value, index }: ComboboxItemOptions) {
  if (!options.virtualized || options.grid) return
  return matches.index.positionAttributes(index ?? matches.index.indexOf(optionKey(value)))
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
    // Focus stays in the input, even if the option is a link or a button.
    tabindex: tag === 'div' ? undefined : -1,
    ...positionAttributes(search, item),
  }
  return optionProps(search.picker, item, state, own, external, tag)
}

export const rowProps = (external: Props) => mergeInto({ role: 'row' }, external)
