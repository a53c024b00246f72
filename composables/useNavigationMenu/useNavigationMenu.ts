import { computed, toRaw } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { bareMembers } from '../../src/collection/bareMembers.js'
import { placedApi } from '../../src/popup/anchored/anchoredApi.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import type { AnyTriggerOptions } from '../../src/popup/Trigger.js'
import { holderSlot, memberResolver, resolver, resolverWith } from '../../src/props/resolver.js'
import { asHandle, givenOwner } from '../../src/reactivity/context.js'
import { emitTo } from '../../src/reactivity/emit.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { ElementSlotProps } from '../../src/types.js'
import { NAVIGATION, Navigation } from './Navigation.js'
import { useNavigationBehaviours } from './navigationBehaviours.js'
import {
  navigationContentProps,
  navigationIconProps,
  navigationLinkProps,
  navigationListProps,
  navigationPopupProps,
  navigationProps,
  navigationTriggerProps,
  navigationViewportProps,
} from './navigationProps.js'
import { placementOf, usePositioning } from './placement.js'
import type {
  NavigationLinkOptions,
  NavigationMenuOptions,
  UseNavigationMenuParameters,
  UseNavigationMenuReturnValue,
} from './useNavigationMenu.types.js'
import { useResizing } from './useResizing.js'

/** Site navigation: a list of links, and of buttons that show more links in one shared popup. */
export function useNavigationMenu<Value = unknown>(
  parameters: UseNavigationMenuParameters<Value> = {},
): UseNavigationMenuReturnValue<Value> {
  const options = readParameters<NavigationMenuOptions<unknown> & PositionOptions>(parameters, OFFSETS)
  const parent = givenOwner(parameters.parent, NAVIGATION, 'useNavigationMenu', 'parent', 'useNavigationMenu')
  const menu = new Navigation(options, emitTo(parameters), parent)
  const { popup, set } = menu
  Object.assign(menu.partBehaviours, { usePositioning, useResizing })
  useNavigationBehaviours(menu)

  const triggerResolver = bareMembers((trigger: AnyTriggerOptions) => menu.createTrigger(trigger))
  const result = {
    value: computed(() => menu.value as Value | null),
    open: computed(() => popup.open),
    mounted: computed(() => popup.presence.mounted),
    isMounted: (value: Value) => set.presences.isMounted(toRaw(value)),
    ...actionsOf(popup),
    ...holderSlot(parameters, (external) => navigationProps(menu, external)),
    getListProps: resolver((external) => navigationListProps(menu, external)),
    getTriggerProps: triggerResolver((trigger, external) => navigationTriggerProps(menu, trigger, external)),
    getIconProps: memberResolver(({ value }: { value: Value }, external) =>
      navigationIconProps(menu, value, external),
    ),
    getContentProps: memberResolver(({ value }: { value: Value }, external) =>
      navigationContentProps(menu, value, external),
    ),
    getLinkProps: resolverWith<NavigationLinkOptions, ElementSlotProps>(
      ['active', 'closeOnClick'],
      (link, external) => navigationLinkProps(menu, link, external),
    ),
    ...placedApi(placementOf(menu, options), parameters, {
      popupProps: (external) => navigationPopupProps(menu, external),
      viewportProps: (external) => navigationViewportProps(menu, external),
    }),
  }
  return asHandle(result, NAVIGATION, menu)
}
