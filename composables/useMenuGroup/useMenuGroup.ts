import { shallowRef, type InjectionKey } from 'vue'
import { NAME } from '../../src/aria/links.js'
import { useLink } from '../../src/aria/useLink.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import type { UseMenuGroupParameters, UseMenuGroupReturnValue } from './useMenuGroup.types.js'

/** A group of menu items, named by its label. */
export function useMenuGroup(parameters: UseMenuGroupParameters = {}): UseMenuGroupReturnValue {
  return groupApi(new Group(), parameters)
}

export const GROUP: InjectionKey<Group> = Symbol()

export class Group {
  private readonly element = shallowRef<HTMLElement>()
  private readonly label = shallowRef<HTMLElement>()

  constructor() {
    during(
      () => this.element.value,
      (element) => useLink(element, NAME, () => this.label.value),
    )
  }

  props(external: Props) {
    return mergeInto({ role: 'group', ref: useForkRef(this.element) }, external)
  }

  labelProps(external: Props) {
    return mergeInto({ role: 'presentation', ref: useForkRef(this.label) }, external)
  }
}

export function groupApi(group: Group, parameters: RootRefParameter) {
  return {
    ...rootSlot(parameters, (external) => group.props(external)),
    getLabelProps: resolver((external) => group.labelProps(external)),
  }
}
