import { toRef, toValue, type InjectionKey } from 'vue'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { createHandle } from '../../src/reactivity/context.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitTo, type Emit } from '../../src/reactivity/emit.js'
import { readData } from '../../src/reactivity/readData.js'
import type { Props, Reactive } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { Group, groupApi } from '../useMenuGroup/useMenuGroup.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import type {
  MenuRadioGroupOptions,
  UseMenuRadioGroupParameters,
  UseMenuRadioGroupReturnValue,
} from './useMenuRadioGroup.types.js'

export const RADIO_GROUP: InjectionKey<RadioGroup> = Symbol()

export class RadioGroup extends Group {
  readonly state: Controlled<unknown>

  constructor(
    private readonly options: Reactive<MenuRadioGroupOptions<unknown>>,
    emit: Emit,
    /** The menu that its items are in, unless they name one. */
    readonly menu?: Menu,
  ) {
    super()
    this.state = new Controlled(options, 'value', emit, readData(options, 'defaultValue'))
  }

  get disabled() {
    return !!toValue(this.options.disabled)
  }

  override props(external: Props) {
    const { disabled } = this
    return super.props(
      mergeInto({ 'aria-disabled': disabled || undefined, 'data-disabled': flag(disabled) }, external),
    )
  }
}

/** A group of menu items of which one is checked. */
export function useMenuRadioGroup<Value = unknown>(
  parameters: UseMenuRadioGroupParameters<Value> = {},
): UseMenuRadioGroupReturnValue<Value> {
  const menu = parameters.menu && findMenu(parameters, 'useMenuRadioGroup')
  const group = new RadioGroup(parameters, emitTo(parameters), menu)
  const result = {
    ...groupApi(group, parameters),
    value: toRef(() => group.state.value as Value | undefined),
    disabled: toRef(() => group.disabled),
  }
  return createHandle(result, RADIO_GROUP, group)
}
