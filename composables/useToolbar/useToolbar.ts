import { computed } from 'vue'
import { bareMembers } from '../../src/collection/bareMembers.js'
import { TOOLBAR_TAB_STOP } from '../../src/collection/rovingTabStop.js'
import { resolverWith, rootSlot } from '../../src/props/resolver.js'
import { asHandle, linkHandle } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps } from '../../src/types.js'
import { separatorProps } from '../useSeparator/useSeparator.js'
import { TOOLBAR, ToolbarArea, ToolbarItem, ToolbarModel } from './ToolbarModel.js'
import {
  separatorOrientation,
  toolbarButtonProps,
  toolbarGroupProps,
  toolbarInputProps,
  toolbarLinkProps,
  toolbarProps,
} from './toolbarProps.js'
import type {
  ToolbarGroupOptions,
  ToolbarItemOptions,
  ToolbarOptions,
  ToolbarSeparatorOptions,
  UseToolbarParameters,
  UseToolbarReturnValue,
} from './useToolbar.types.js'

/** Buttons, links and inputs with one tab stop. The result is also a `toolbar` for `useToggleGroup`. */
export function useToolbar(parameters: UseToolbarParameters = {}): UseToolbarReturnValue {
  const toolbar = new ToolbarModel(readParameters<ToolbarOptions>(parameters))
  const area = new ToolbarArea(toolbar)
  const resolverOf = bareMembers(
    (options: ToolbarItemOptions & { value: unknown }) => new ToolbarItem(area, options, area),
  )

  const result = {
    disabled: computed(() => area.disabled),
    ...rootSlot(parameters, (external) => toolbarProps(area, external)),
    getButtonProps: resolverOf(toolbarButtonProps),
    getLinkProps: resolverOf(toolbarLinkProps),
    getInputProps: resolverOf(toolbarInputProps),
    getGroupProps: resolverWith<ToolbarGroupOptions, ElementSlotProps>(['disabled'], (group, external) =>
      toolbarGroupProps(new ToolbarArea(toolbar, group, area), external),
    ),
    getSeparatorProps: resolverWith<ToolbarSeparatorOptions, ElementSlotProps>(
      ['orientation'],
      (line, external) => separatorProps(separatorOrientation(toolbar, line), external),
    ),
  }
  return linkHandle(asHandle(result, TOOLBAR, area), TOOLBAR_TAB_STOP, area)
}
