import { nextTick } from 'vue'
import { isOverridden, NAME } from '../aria/links.js'
import { bringCaretToFocus } from '../aria/orcaCaret.js'
import { directionOf, textOf } from '../dom/elements.js'
import { consume, hasShortcutKey, isComposing } from '../dom/events.js'
import { focus, focusedNear } from '../dom/focus.js'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import type { FormControl } from '../form/FormControl.js'
import { lineLayout } from '../navigation/lineLayout.js'
import { makeMove, moveFor } from '../navigation/navigate.js'
import { arrayOrder } from '../navigation/order.js'
import { buttonProps } from '../press/buttonProps.js'
import { keepFocusOnMousedown } from '../press/keepFocus.js'
import type { NativeButtonOptions } from '../press/pressableProps.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { Cause } from '../reactivity/emit.js'
import type { FunctionRef, Props } from '../types.js'

/** A control that shows each of its values as a chip, before a text input. The chips are in the order of the values. */
export interface ChipsHost {
  readonly control: Pick<FormControl, 'element' | 'disabled' | 'isEditable' | 'filled' | 'answered'>
  /** The element around the chips, and the input. */
  readonly view: { chips?: HTMLElement; input?: HTMLElement }
  /** Removes the value at an index. Returns false if nothing was removed. */
  removeChip(index: number, cause: Cause): boolean
  /** Called for Enter or F2 on a chip. Returns true if the user can now edit its text. */
  editChip?(index: number): boolean
  /** Called for Up or Down on a chip, after focus has moved to the input. */
  onChipArrow?(event: KeyboardEvent): void
}

const chipElements = new WeakSet<Element>()
const removeButtons = new WeakSet<Node>()
const removeRef: FunctionRef = (target) => target && removeButtons.add(toElement(target)!)

/** Names a chip after its text. Chromium would add the name of the remove button: "Cherry Remove Cherry". */
function nameByText(chip: HTMLElement) {
  const text = textOf(chip, (element) => removeButtons.has(element)).trim()
  writeAttributes(chip, { 'aria-label': text || undefined })
}

export const chipsOf = ({ view }: ChipsHost) =>
  [...(view.chips?.querySelectorAll<HTMLElement>('*') ?? [])].filter((each) => chipElements.has(each))

const indexOn = (host: ChipsHost, event: Event) =>
  chipsOf(host).findIndex((chip) => event.composedPath().includes(chip))

/** Focuses a chip or, without one, the input. */
const focusChip = ({ view, control }: ChipsHost, chip?: HTMLElement) =>
  focus(chip ?? view.input ?? control.element)

const layoutFor = (host: ChipsHost, event: Event) =>
  lineLayout(
    arrayOrder(() => chipsOf(host)),
    { orientation: 'horizontal', dir: directionOf(event.currentTarget as Element) },
  )

/** At the start of the input, the back arrow focuses the last chip. In an empty input, Backspace removes that chip. */
export const createHandleInputKeydown = (host: ChipsHost) => (event: KeyboardEvent) => {
  const input = event.target as NativeInput
  const chips = chipsOf(host)
  if (!chips.length || isComposing(event) || hasShortcutKey(event) || event.shiftKey) return

  if (event.key === 'Backspace' && !input.value && !event.repeat) {
    host.removeChip(chips.length - 1, { reason: 'none', event })
  } else if (moveFor(event, layoutFor(host, event).keyMap) === 'previous' && !input.selectionEnd) {
    consume(event)
    focus(chips.at(-1))
    bringCaretToFocus(input)
  }
}

/** Focuses the chip at an index, or else the last chip, once a change has been rendered. */
export async function refocusChip(host: ChipsHost, index: number) {
  const { control } = host
  function focusNow() {
    const chips = chipsOf(host)
    focusChip(host, chips[index] ?? chips.at(-1))
  }

  await nextTick()
  focusNow()
  // An owner that answers late removes the chip after the chip has taken focus again.
  if ((await control.answered()) && control.element && !focusedNear(control.element)) focusNow()
}

async function removeByKey(host: ChipsHost, event: KeyboardEvent) {
  const index = indexOn(host, event)
  if (!host.removeChip(index, { reason: 'none', event })) return
  // The chip's element is about to be removed, so focus leaves it first.
  const before = chipsOf(host)
  focusChip(host, before[index + 1] ?? before[index - 1])
  await refocusChip(host, index)
}

const createHandleKeydown = (host: ChipsHost) => (event: KeyboardEvent) => {
  const { key } = event
  const current = event.currentTarget as HTMLElement
  if (hasShortcutKey(event) || event.target !== current) return
  const layout = layoutFor(host, event)
  const move = moveFor(event, layout.keyMap)

  if (move === 'previous' || move === 'next') {
    consume(event)
    makeMove({ layout, edge: 'exit', current, moveTo: (chip) => focusChip(host, chip) }, move)
  } else if (key === 'Backspace' || key === 'Delete') {
    consume(event)
    return removeByKey(host, event)
  } else if ((key === 'Enter' || key === 'F2') && host.editChip?.(indexOn(host, event))) {
    consume(event)
  } else if (['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key)) {
    consume(event)
    focusChip(host)
    if (key.startsWith('Arrow')) host.onChipArrow?.(event)
  } else if ([...key].length === 1) {
    // The event is not prevented, so the browser types the letter into the input.
    focusChip(host)
  }
}

const createHandleRemove = (host: ChipsHost) => (event: Event) => {
  // The chip may be inside a trigger or a label, which must not get this click.
  consume(event)
  host.removeChip(indexOn(host, event), { reason: 'chip-remove-press', event })
  focusChip(host)
}

/** The props of the element around the chips, with the host's `own` added. */
export function chipsProps(host: ChipsHost, own: Props, external: Props) {
  // Inside a toolbar, a screen reader passes the arrow keys to the page.
  const role = host.control.filled ? 'toolbar' : undefined
  return mergeInto({ ref: slotRef(host.view, 'chips'), role, ...own }, external)
}

export function chipProps(host: ChipsHost, external: Props) {
  const { disabled } = host.control
  const ref: FunctionRef = (target) => {
    const chip = toElement(target)
    if (chip) chipElements.add(chip)
    if (chip && !isOverridden(NAME, external)) nameByText(chip)
  }
  const own = {
    ref,
    role: 'group',
    tabindex: disabled ? undefined : -1,
    'data-disabled': flag(disabled),
    onKeydown: createHandleKeydown(host),
  }
  return mergeInto(own, external)
}

export function chipRemoveProps(
  host: ChipsHost,
  options: NativeButtonOptions & { disabled?: boolean },
  external: Props,
  tag?: string,
) {
  const own = {
    ref: removeRef,
    tabindex: -1,
    onMousedown: keepFocusOnMousedown,
    onClick: createHandleRemove(host),
  }
  const disabled = options.disabled || !host.control.isEditable
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}
