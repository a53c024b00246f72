import { ToggleButton, TOGGLES } from '../../composables/useToggle/ToggleButton.js'
import { toggleProps } from '../../composables/useToggle/useToggle.js'
import type { ToggleEvents, ToggleOptions } from '../../composables/useToggle/useToggle.types.js'
import { joinTabStop, TOOLBAR_TAB_STOP } from '../../src/collection/rovingTabStop.js'
import { findAbove } from '../../src/reactivity/context.js'
import { enclosedBy } from '../../src/reactivity/enclosure.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { BooleanModelProps } from '../../src/render/model.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'

export interface ToggleProps extends ToggleOptions, BooleanModelProps, ToggleEvents {
  /** Called with the new pressed state, for `v-model:pressed`. @vue-ignore */
  'onUpdate:pressed'?: (pressed: boolean) => void
}

interface ToggleState {
  /** Whether it is pressed. */
  pressed: boolean
  /** Whether the toggle, its group or a fieldset around it is disabled. */
  disabled: boolean
}

/**
 * A button that stays pressed.
 * @attributes data-pressed data-disabled
 */
export const Toggle = definePart<ToggleProps, ToggleState, 'button'>({
  name: 'Toggle',
  tag: 'button',
  props: {
    pressed: BOOLEAN,
    defaultPressed: BOOLEAN,
    modelValue: BOOLEAN,
    value: null,
    disabled: BOOLEAN,
    nativeButton: BOOLEAN,
  },
  emits: ['pressedChange', 'update:pressed', 'update:modelValue'],
  setup(props, { emit }) {
    const group = findAbove(TOGGLES)
    const tabStop = joinTabStop(enclosedBy(TOOLBAR_TAB_STOP) ?? group?.tabStop)
    const toggle = new ToggleButton(...withPlainModel(props, emit, 'pressed'), group, tabStop)
    return plainView(
      () => ({ pressed: toggle.pressed, disabled: toggle.disabled }),
      (external, tag) => toggleProps(toggle, external, tag),
    )
  },
})
