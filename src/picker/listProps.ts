import { queuePostFlushCb } from 'vue'
import { LinkedIds } from '../aria/LinkedIds.js'
import { nameByLabel } from '../aria/nameByLabel.js'
import { hasName } from '../aria/writeLink.js'
import { createHandlePointerleave, createHandlePointermove } from '../collection/pointerListeners.js'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import { keepFocusOnMousedown } from '../press/keepFocus.js'
import { createHandlePointerdown } from '../press/lastInput.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { FunctionRef, Props } from '../types.js'
import type { Picker } from './Picker.js'

function hover({ options, host }: Picker, key: unknown, event: PointerEvent) {
  if (options.highlightItemOnHover ?? true) host.hover(key, event)
}

function copyName(control: HTMLElement | undefined, element: HTMLElement) {
  if (!control || hasName(element)) return
  for (const name of ['aria-label', 'aria-labelledby'])
    writeAttributes(element, { [name]: control.getAttribute(name) ?? undefined })
  nameByLabel(element, control as NativeInput)
}

/** Gives an element in a picker's popup the same accessible name as the picker's control. It takes finished props. */
export function withPickerName(picker: Picker, props: Props) {
  const ref: FunctionRef = (target) => {
    const element = toElement(target)
    if (element) queuePostFlushCb(() => copyName(picker.control.element, element))
  }
  return picker.label(mergeInto(props, { ref }))
}

/** The props of the element around the options. It has the listeners that all options share. */
export function listboxProps(picker: Picker, own: Props, external: Props) {
  const shared = {
    id: `${picker.id}-list`,
    role: 'listbox',
    tabindex: -1,
    'aria-multiselectable': picker.options.multiple || undefined,
    onPointermove: createHandlePointermove(picker, (event) =>
      hover(picker, picker.list.registry.keyOn(event), event),
    ),
    onPointerleave: createHandlePointerleave(picker, (event) => hover(picker, undefined, event)),
    onPointerdown: createHandlePointerdown(picker),
    onMousedown: keepFocusOnMousedown,
  }
  return withPickerName(picker, mergeInto(mergeInto(shared, own), external))
}

export const listProps = (picker: Picker, own: Props, external: Props) =>
  listboxProps(picker, { ref: slotRef(picker.view, 'list'), ...own }, external)

/** Adds a label to a picker, and returns that label's props function. */
export function useLabel(picker: Picker) {
  const { control } = picker
  const labels = (picker.labels.value ??= new LinkedIds(`${picker.id}-label`, control.around.mounting))
  const id = labels.claim()
  return (external: Props) => {
    const own = { ...control.attributes, onClick: () => control.disabled || control.focus() }
    return labels.link(mergeInto(own, external), id)
  }
}
