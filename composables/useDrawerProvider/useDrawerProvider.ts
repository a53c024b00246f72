import { computed } from 'vue'
import { refOf, resolver } from '../../src/props/resolver.js'
import { asHandle } from '../../src/reactivity/context.js'
import { DRAWER_GROUP, DrawerGroup } from './DrawerGroup.js'
import type { UseDrawerProviderParameters, UseDrawerProviderReturnValue } from './useDrawerProvider.types.js'

/** Lets you indent or scale the page while a drawer is open in this component or its descendants. */
export function useDrawerProvider(
  parameters: UseDrawerProviderParameters = {},
): UseDrawerProviderReturnValue {
  const group = new DrawerGroup()
  const getIndentProps = resolver((external) => group.indentProps(external), parameters.indentRef)
  const result = {
    active: computed(() => group.isActive),
    getIndentProps,
    getIndentBackgroundProps: resolver<object>((external) => group.backgroundProps(external)),
    indentRef: refOf(getIndentProps),
  }
  return asHandle(result, DRAWER_GROUP, group)
}
