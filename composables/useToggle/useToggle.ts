import { computed } from 'vue'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { findAbove, givenOwner } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { ToggleButton, TOGGLES } from './ToggleButton.js'
import type { ToggleOptions, UseToggleParameters, UseToggleReturnValue } from './useToggle.types.js'

/** A button that stays pressed. */
export function useToggle(parameters: UseToggleParameters = {}): UseToggleReturnValue {
  const group =
    givenOwner(parameters.group, TOGGLES, 'useToggle', 'group', 'useToggleGroup') ?? findAbove(TOGGLES)
  const toggle = new ToggleButton(
    readParameters<ToggleOptions>(parameters),
    emitTo(parameters),
    group,
    group?.tabStop,
  )

  return {
    pressed: computed(() => toggle.pressed),
    disabled: computed(() => toggle.disabled),
    ...rootSlot(parameters, (external) => toggleProps(toggle, external)),
  }
}

const createHandleClick = (toggle: ToggleButton) => (event: Event) => toggle.press(event)

export function toggleProps(toggle: ToggleButton, external: Props, tag?: string) {
  const { pressed, disabled, tabStop, options } = toggle
  const own = {
    ref: toggle.ref,
    'aria-pressed': pressed,
    'data-pressed': flag(pressed),
    onClick: createHandleClick(toggle),
  }
  mergeInto(own, tabStop?.memberProps(toggle))
  return buttonProps({ disabled, nativeButton: options.nativeButton }, own, external, tag)
}
