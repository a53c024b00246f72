import { computed } from 'vue'
import { bareMembers } from '../../src/collection/bareMembers.js'
import { TOOLBAR_TAB_STOP } from '../../src/collection/rovingTabStop.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { slotRef } from '../../src/props/slotRef.js'
import { asHandle, givenOwner } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { ToggleButton, TOGGLES } from '../useToggle/ToggleButton.js'
import { toggleProps } from '../useToggle/useToggle.js'
import type { ToggleOptions } from '../useToggle/useToggle.types.js'
import { Toggles } from './Toggles.js'
import type {
  ToggleGroupOptions,
  UseToggleGroupParameters,
  UseToggleGroupReturnValue,
} from './useToggleGroup.types.js'

/** A group of toggles that share one tab stop. One or several of them can be pressed. */
export function useToggleGroup<Value = unknown>(
  parameters: UseToggleGroupParameters<Value> = {},
): UseToggleGroupReturnValue<Value> {
  const toolbar = givenOwner(parameters.toolbar, TOOLBAR_TAB_STOP, 'useToggleGroup', 'toolbar', 'useToolbar')
  const group = new Toggles(
    readParameters<ToggleGroupOptions<unknown>>(parameters),
    emitTo(parameters),
    toolbar,
  )
  const resolverOf = bareMembers(
    (options: ToggleOptions) => new ToggleButton(options, () => {}, group, group.tabStop, group.mounting),
  )

  const result = {
    value: computed(() => group.selection.values as readonly Value[]),
    disabled: computed(() => group.disabled),
    ...rootSlot(parameters, (external) => toggleGroupProps(group, external)),
    getToggleProps: resolverOf(toggleProps),
  }
  return asHandle(result, TOGGLES, group)
}

const createHandleKeydown = (group: Toggles) => (event: KeyboardEvent) => {
  group.roving.navigate(event, { orientation: group.orientation, loopFocus: group.options.loopFocus })
}

export function toggleGroupProps(group: Toggles, external: Props) {
  const own = {
    ref: slotRef(group, 'element'),
    role: 'group',
    'data-orientation': group.orientation,
    'data-multiple': flag(group.options.multiple),
    'data-disabled': flag(group.disabled),
    onKeydown: createHandleKeydown(group),
  }
  return mergeInto(own, external)
}
