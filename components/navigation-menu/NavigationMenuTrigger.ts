import { toRef } from 'vue'
import { isItemOpen, navigationTriggerProps } from '../../composables/useNavigationMenu/navigationProps.js'
import type { NavigationTriggerOptions } from '../../composables/useNavigationMenu/useNavigationMenu.types.js'
import type { TriggerState } from '../../src/popup/popup.types.js'
import type { AnyTriggerOptions } from '../../src/popup/Trigger.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { itemOf } from './context.js'

export type NavigationMenuTriggerProps = NavigationTriggerOptions

/**
 * The button that shows its item's content, when it is hovered or pressed.
 * @attributes data-popup-open data-pressed data-disabled
 */
export const NavigationMenuTrigger = definePart<NavigationMenuTriggerProps, TriggerState, 'button'>({
  name: 'NavigationMenuTrigger',
  tag: 'button',
  props: { disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup(props) {
    const item = itemOf()
    const { menu } = item
    const trigger = menu.createTrigger(
      readParameters<AnyTriggerOptions>({
        value: toRef(item, 'value'),
        disabled: () => props.disabled,
        nativeButton: () => props.nativeButton,
      }),
    )
    return plainView(
      () => ({ open: isItemOpen(menu, item.value), disabled: trigger.disabled }),
      (external, tag) => navigationTriggerProps(menu, trigger, external, tag),
    )
  },
})
