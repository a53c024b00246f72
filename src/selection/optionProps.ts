import { queuePostFlushCb } from 'vue'
import { writeName } from '../aria/writeLink.js'
import type { ItemList } from '../collection/ItemList.js'
import { optionKey, optionRef, type Option } from '../collection/options.js'
import { toElement } from '../dom/toElement.js'
import { disable, isNative } from '../press/pressableProps.js'
import { warnOfSelectListener } from '../press/warnOfSelectListener.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import type { FunctionRef, Props } from '../types.js'
import type { OptionOptions, OptionState } from './selection.types.js'

/** A listbox or a picker, as its options see it. */
export interface OptionOwner {
  readonly list: ItemList
  isSelected(value: unknown): boolean
  /** Handles a press on an option. */
  pick(value: unknown, event: MouseEvent): void
}

export const optionState = (
  owner: OptionOwner,
  { value, disabled }: OptionOptions,
  selected: boolean,
): OptionState => ({
  selected,
  highlighted: owner.list.highlight.isOn(optionKey(value)),
  disabled: !!disabled,
})

/** The props of an option, with the widget's `own` added. */
export function optionProps(
  owner: OptionOwner,
  { value = null, label, nativeButton }: OptionOptions & Pick<Option, 'label'>,
  { selected, highlighted, disabled }: OptionState,
  own: Props,
  external: Props,
  tag?: string,
) {
  if (process.env.NODE_ENV !== 'production')
    warnOfSelectListener(
      owner,
      external,
      'An item of a listbox, select, combobox or autocomplete',
      'Or use `@value-change` on the root.',
    )
  const props = {
    ref: optionRef(owner.list, { value, label, disabled }),
    role: 'option',
    type: isNative(nativeButton, tag, false) ? 'button' : undefined,
    'aria-selected': selected,
    'data-selected': flag(selected),
    'data-highlighted': flag(highlighted),
    ...owner.list.virtual.value?.positionOf(optionKey(value)),
    onClick: (event: MouseEvent) => owner.pick(value, event),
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
