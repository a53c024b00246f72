import { queuePostFlushCb } from 'vue'
import { isField } from '../dom/elements.js'
import { hasName, writeName } from '../aria/writeLink.js'
import { isTouch, pointerTypeOf, targetOf } from '../dom/events.js'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import { LinkedIds } from '../aria/LinkedIds.js'
import { nameByLabel } from '../aria/nameByLabel.js'
import { forgetHoverMove, isHoverMove } from '../hover/isHoverMove.js'
import { disable, isNative } from '../press/pressableProps.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { FunctionRef, Props } from '../types.js'
import { keyOf, type Option } from './OptionList.js'
import type { Picker } from './Picker.js'
import { createHandlePointerdown } from './buttonProps.js'
import type { OptionOptions, OptionState } from './picker.types.js'

const followsPointer = ({ options }: Picker) => options.highlightItemOnHover ?? true

const createHandlePointermove = (picker: Picker) => (event: PointerEvent) => {
  if (event.defaultMuiPrevented || !isHoverMove(event)) return
  picker.pointerType = pointerTypeOf(event)
  if (followsPointer(picker)) picker.hover(picker.list.registry.keyOn(event), event)
}

const createHandlePointerleave = (picker: Picker) => (event: PointerEvent) => {
  forgetHoverMove()
  // A list that shrinks or scrolls away from a resting mouse must not take the highlight from the keys.
  if (picker.pointerType && !isTouch(event) && followsPointer(picker)) picker.hover(undefined, event)
}

/** Focus stays where it is. */
export const createHandleMousedown = () => (event: MouseEvent) => {
  if (!isField(targetOf(event))) event.preventDefault()
}

function nameAfter(control: HTMLElement | undefined, element: HTMLElement) {
  if (!control || hasName(element)) return
  for (const name of ['aria-label', 'aria-labelledby'])
    writeAttributes(element, { [name]: control.getAttribute(name) ?? undefined })
  nameByLabel(element, control as NativeInput)
}

/** Gives the finished props of an element in a picker's popup its name, however its control came by that. */
export function named(picker: Picker, props: Props) {
  const ref: FunctionRef = (target) => {
    const element = toElement(target)
    if (element) queuePostFlushCb(() => nameAfter(picker.element, element))
  }
  return picker.label(mergeInto(props, { ref }))
}

/** What the element around the items has. The listeners that they all share sit here, once. */
export function listboxProps(picker: Picker, own: Props, external: Props) {
  const shared = {
    id: `${picker.id}-list`,
    role: 'listbox',
    tabindex: -1,
    'aria-multiselectable': picker.options.multiple || undefined,
    onPointermove: createHandlePointermove(picker),
    onPointerleave: createHandlePointerleave(picker),
    onPointerdown: createHandlePointerdown(picker),
    onMousedown: createHandleMousedown(),
  }
  return named(picker, mergeInto(mergeInto(shared, own), external))
}

export const listProps = (picker: Picker, own: Props, external: Props) =>
  listboxProps(picker, { ref: slotRef(picker.list.view, 'element'), ...own }, external)

export const optionState = (
  picker: Picker,
  { value, disabled }: OptionOptions,
  selected: boolean,
): OptionState => ({
  selected,
  highlighted: picker.list.collection.isHighlighted(keyOf(value)),
  disabled: !!disabled,
})

/** Completes `own` as an item. */
export function optionProps(
  picker: Picker,
  { value = null, label, nativeButton }: OptionOptions & Pick<Option, 'label'>,
  { selected, highlighted, disabled }: OptionState,
  own: Props,
  external: Props,
  tag?: string,
) {
  const props = {
    ref: picker.list.refFor({ value, label, disabled }),
    role: 'option',
    type: isNative(nativeButton, tag, false) ? 'button' : undefined,
    'aria-selected': selected,
    'data-selected': flag(selected),
    'data-highlighted': flag(highlighted),
    onClick: (event: Event) => picker.pick(value, event),
    ...own,
  }
  return disabled ? disable(props, external) : mergeInto(props, external)
}

export const groupProps = (external: Props) => mergeInto({ role: 'group' }, external)

/** It names the group around it, which need know nothing of it. */
export function groupLabelProps(external: Props) {
  let name: (isThere: boolean) => void
  const ref: FunctionRef = (target) => {
    const label = toElement(target)
    if (!label) return name?.(false)
    name = (isThere) => {
      const group = label.closest('[role=group],[role=rowgroup]')
      if (group) writeName(group, isThere ? label : undefined)
    }
    queuePostFlushCb(() => name(true))
  }
  return mergeInto({ ref, role: 'presentation' }, external)
}

/** Gives a picker the ids of its labels, and returns the props function of one. */
export function useLabel(picker: Picker) {
  const labels = (picker.labels.value ??= new LinkedIds(`${picker.id}-label`, picker.around.mounting))
  const id = labels.claim()
  return (external: Props) => {
    const own = { ...picker.attributes, onClick: () => picker.disabled || picker.focus() }
    return labels.link(mergeInto(own, external), id)
  }
}
