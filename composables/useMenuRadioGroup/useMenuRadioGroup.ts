import { computed, unref, type InjectionKey } from 'vue'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { asHandle } from '../../src/reactivity/context.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { Selection } from '../../src/selection/Selection.js'
import type { Props } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { Group, groupApi } from '../useMenuGroup/useMenuGroup.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import type {
  MenuRadioGroupOptions,
  UseMenuRadioGroupParameters,
  UseMenuRadioGroupReturnValue,
} from './useMenuRadioGroup.types.js'

/** A group of menu items of which one is checked. */
export function useMenuRadioGroup<Value = unknown>(
  parameters: UseMenuRadioGroupParameters<Value> = {},
): UseMenuRadioGroupReturnValue<Value> {
  const options = readParameters<MenuRadioGroupOptions<unknown>>(parameters)
  const menu = parameters.menu && findMenu(parameters, 'useMenuRadioGroup')
  const group = new RadioGroup(options, emitTo(parameters), menu)
  const result = {
    ...groupApi(group, parameters),
    value: computed(() => group.state.value as Value | undefined),
    disabled: computed(() => group.disabled),
  }
  return asHandle(result, RADIO_GROUP, group)
}

export const RADIO_GROUP: InjectionKey<RadioGroup> = Symbol()

export class RadioGroup extends Group {
  readonly state: Controlled<unknown>
  readonly selection: Selection

  constructor(
    private readonly options: MenuRadioGroupOptions<unknown>,
    emit: Emit,
    /** The menu that the group's items are in, unless an item is given another. */
    readonly menu?: Menu,
  ) {
    super()
    this.state = new Controlled(options, 'value', emit, unref(options.defaultValue))
    this.selection = new Selection(this.state)
  }

  get disabled() {
    return !!this.options.disabled
  }

  override props(external: Props) {
    const { disabled } = this
    return super.props(
      mergeInto({ 'aria-disabled': disabled || undefined, 'data-disabled': flag(disabled) }, external),
    )
  }
}
