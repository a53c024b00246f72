import { nextTick } from 'vue'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { directionOf } from '../../src/dom/elements.js'
import { consume, hasShortcutKey, isComposing } from '../../src/dom/events.js'
import { focus, focusedNear } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import type { NativeInput } from '../../src/form/control.types.js'
import { createHandleMousedown } from '../../src/picker/listProps.js'
import type { PickerTriggerOptions } from '../../src/picker/picker.types.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { FunctionRef, Props } from '../../src/types.js'
import type { ComboboxModel } from './ComboboxModel.js'
import { createHandleAreaMousedown, searchInputProps } from './searchProps.js'

const chips = new WeakSet<Element>()
const chipRef: FunctionRef = (target) => target && chips.add(toElement(target)!)

/** They stand in the order of the values. */
const chipsOf = ({ view }: ComboboxModel) =>
  [...(view.chips?.querySelectorAll<HTMLElement>('*') ?? [])].filter((each) => chips.has(each))

const indexOn = (combobox: ComboboxModel, event: Event) =>
  chipsOf(combobox).findIndex((chip) => event.composedPath().includes(chip))

const sidewaysKeys = (event: Event) => arrowKeys('horizontal', directionOf(event.currentTarget as Element))

/** From the start of the input, an arrow goes to the last chip, and Backspace takes that. */
const createHandleInputKeydown = (combobox: ComboboxModel) => (event: KeyboardEvent) => {
  const input = event.target as NativeInput
  const all = chipsOf(combobox)
  if (!all.length || isComposing(event) || hasShortcutKey(event) || event.shiftKey) return

  if (event.key === 'Backspace' && !input.value && !event.repeat) {
    combobox.remove(all.length - 1, { reason: 'none', event })
  } else if (event.key === sidewaysKeys(event).previous && !input.selectionEnd) {
    consume(event)
    focus(all.at(-1))
  }
}

const createHandleKeydown = (combobox: ComboboxModel) => async (event: KeyboardEvent) => {
  const { key } = event
  const index = indexOn(combobox, event)
  const { previous, next } = sidewaysKeys(event)
  const goTo = (chip: number) => focus(chipsOf(combobox)[chip] ?? combobox.view.input ?? combobox.element)
  if (hasShortcutKey(event) || event.target !== event.currentTarget) return
  // A letter goes on to the input.
  if ([...key].length === 1 && key !== ' ') return goTo(-1)
  if (![previous, next, 'Backspace', 'Delete', 'ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key)) return
  consume(event)

  if (key === previous || key === next) return goTo(index + (key === next ? 1 : -1))
  if (key === 'Backspace' || key === 'Delete') {
    if (!combobox.remove(index, { reason: 'none', event })) return
    // Its element is about to go, and focus must not be dropped in between.
    goTo(-1)
    const goToNeighbour = () => goTo(Math.min(index, chipsOf(combobox).length - 1))
    await nextTick()
    goToNeighbour()
    // A late owner removes the chip after it has focus again.
    if ((await combobox.answered()) && combobox.element && !focusedNear(combobox.element)) goToNeighbour()
    return
  }
  goTo(-1)
  if (key.startsWith('Arrow'))
    combobox.popup.request(true, { reason: 'list-navigation', event, entry: 'popup' })
}

const createHandleRemove = (combobox: ComboboxModel) => (event: Event) => {
  // The chip may be in a trigger, or in a label.
  consume(event)
  combobox.remove(indexOn(combobox, event), { reason: 'chip-remove-press', event })
  focus(combobox.view.input ?? combobox.element)
}

export const comboboxInputProps = (combobox: ComboboxModel, isOuter: boolean, external: Props) =>
  searchInputProps(combobox, isOuter, { onKeydown: createHandleInputKeydown(combobox) }, external)

export function chipsProps(combobox: ComboboxModel, external: Props) {
  const own = {
    ref: slotRef(combobox.view, 'chips'),
    // In a toolbar, a screen reader leaves the arrow keys to the page.
    role: combobox.filled ? 'toolbar' : undefined,
    onMousedown: createHandleAreaMousedown(combobox),
  }
  return mergeInto(own, external)
}

export function chipProps(combobox: ComboboxModel, external: Props) {
  const { disabled } = combobox
  const own = {
    ref: chipRef,
    tabindex: disabled ? undefined : -1,
    'data-disabled': flag(disabled),
    onKeydown: createHandleKeydown(combobox),
  }
  return mergeInto(own, external)
}

export function chipRemoveProps(
  combobox: ComboboxModel,
  options: PickerTriggerOptions,
  external: Props,
  tag?: string,
) {
  const own = { tabindex: -1, onMousedown: createHandleMousedown(), onClick: createHandleRemove(combobox) }
  const disabled = options.disabled || !combobox.isEditable
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}
