import { buttonProps } from '../../src/press/buttonProps.js'
import { disable, type NativeButtonOptions } from '../../src/press/pressableProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import { createHandleItemKeydown, createHandleKeydown } from './toolbarKeys.js'
import type { ToolbarArea, ToolbarItem, ToolbarModel } from './ToolbarModel.js'
import type { ToolbarItemOptions, ToolbarSeparatorOptions } from './useToolbar.types.js'

const attributesOf = ({ toolbar, disabled }: ToolbarArea) => ({
  'data-orientation': toolbar.orientation,
  'data-disabled': flag(disabled),
})

export function toolbarProps(area: ToolbarArea, external: Props) {
  const { toolbar } = area
  const own = {
    ref: slotRef(toolbar, 'element'),
    role: 'toolbar',
    'aria-orientation': toolbar.orientation,
    ...attributesOf(area),
    onKeydown: createHandleKeydown(toolbar),
  }
  return mergeInto(own, external)
}

export const toolbarGroupProps = (area: ToolbarArea, external: Props) =>
  mergeInto({ role: 'group', ...attributesOf(area) }, external)

export const separatorOrientation = (toolbar: ToolbarModel, { orientation }: ToolbarSeparatorOptions) =>
  orientation ?? (toolbar.orientation === 'horizontal' ? 'vertical' : 'horizontal')

/** Stops another family's trigger, which may open its popup on `pointerdown` or `mousedown`. */
const veto = (event: Event) => event.preventBaseUIHandler()

const seatProps = (item: ToolbarItem) =>
  mergeInto({ 'data-orientation': item.area.toolbar.orientation }, item.tabStop?.memberProps(item))

/** The props of a button or an input. Unlike a link, these can be disabled. */
const itemProps = (item: ToolbarItem) =>
  mergeInto(seatProps(item), {
    'data-focusable': flag(item.focusable),
    onKeydown: createHandleItemKeydown(item),
  })

/** A trigger that renders an item gives it a `tabindex`, which would make a second tab stop in the toolbar. */
const withoutStop = (item: ToolbarItem, external: Props) =>
  item.tabStop ? { ...external, tabindex: undefined } : external

export function toolbarButtonProps(
  item: ToolbarItem<ToolbarItemOptions & NativeButtonOptions>,
  external: Props,
  tag?: string,
) {
  const { disabled, focusable, options } = item
  const own = mergeInto(itemProps(item), disabled && { onPointerdown: veto, onMousedown: veto })
  const traits = { disabled, focusableWhenDisabled: focusable, nativeButton: options.nativeButton }
  return buttonProps(traits, own, withoutStop(item, external), tag)
}

export const toolbarLinkProps = (item: ToolbarItem, external: Props) =>
  mergeInto(seatProps(item), withoutStop(item, external))

export function toolbarInputProps(item: ToolbarItem, external: Props) {
  const [own, given] = [itemProps(item), withoutStop(item, external)]
  if (!item.disabled) return mergeInto(own, given)
  return disable(mergeInto(own, item.focusable && { readonly: true }), given, !item.focusable)
}
