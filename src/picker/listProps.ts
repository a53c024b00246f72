import { queuePostFlushCb } from 'vue'
import { LinkedIds } from '../aria/LinkedIds.js'
import { nameByLabel } from '../aria/nameByLabel.js'
import { hasName, writeName } from '../aria/writeLink.js'
import { optionKey, optionRef, type Option } from '../collection/options.js'
import { createHandlePointerleave, createHandlePointermove } from '../collection/pointerListeners.js'
import { toElement } from '../dom/toElement.js'
import { writeAttributes } from '../dom/write.js'
import type { NativeInput } from '../form/control.types.js'
import { keepFocusOnMousedown } from '../press/keepFocus.js'
import { createHandlePointerdown } from '../press/lastInput.js'
import { disable, isNative } from '../press/pressableProps.js'
import { warnOfSelectListener } from '../press/warnOfSelectListener.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { FunctionRef, Props } from '../types.js'
import type { Picker } from './Picker.js'
import type { OptionOptions, OptionState } from './picker.types.js'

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

export const optionState = (
  picker: Picker,
  { value, disabled }: OptionOptions,
  selected: boolean,
): OptionState => ({
  selected,
  highlighted: picker.list.highlight.isOn(optionKey(value)),
  disabled: !!disabled,
})

/** The props of an option, with the widget's `own` added. */
export function optionProps(
  picker: Picker,
  { value = null, label, nativeButton }: OptionOptions & Pick<Option, 'label'>,
  { selected, highlighted, disabled }: OptionState,
  own: Props,
  external: Props,
  tag?: string,
) {
  if (process.env.NODE_ENV !== 'production')
    warnOfSelectListener(
      picker,
      external,
      'An item of a select, combobox or autocomplete',
      'Or use `@value-change` on the root.',
    )
  const props = {
    ref: optionRef(picker.list, { value, label, disabled }),
    role: 'option',
    type: isNative(nativeButton, tag, false) ? 'button' : undefined,
    'aria-selected': selected,
    'data-selected': flag(selected),
    'data-highlighted': flag(highlighted),
    onClick: (event: Event) => picker.host.pick(value, event),
    ...own,
  }
  return disabled ? disable(props, external) : mergeInto(props, external)
}

export const groupProps = (external: Props) => mergeInto({ role: 'group' }, external)

/** A group label finds its group in the DOM and names it, so the group needs no state. */
export function groupLabelProps(external: Props) {
  let name: (isMounted: boolean) => void
  const ref: FunctionRef = (target) => {
    const label = toElement(target)
    if (!label) return name?.(false)
    name = (isMounted) => {
      const group = label.closest('[role=group],[role=rowgroup]')
      if (group) writeName(group, isMounted ? label : undefined)
    }
    queuePostFlushCb(() => name(true))
  }
  return mergeInto({ ref, role: 'presentation' }, external)
}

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
