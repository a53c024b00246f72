import { toRef } from 'vue'
import { createHandle } from '../../src/reactivity/context.js'
import { announce } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import { popupApi } from '../popup/popupApi.js'
import type { TriggerKind } from '../popup/Trigger.js'
import { usePopupLifetime } from '../popup/usePopupLifetime.js'
import { indexItems } from '../useList/indexItems.js'
import type { ItemData } from '../useList/useList.types.js'
import { bareItemProps } from './itemProps.js'
import { itemSource } from './itemSource.js'
import { MENU, type Menu } from './Menu.js'
import { menuPopupProps } from './menuPopupProps.js'
import type { UseMenuParameters, UseMenuReturnValue } from './useMenu.types.js'

/** The result of `useMenu` and its relatives, which differ only in how their menu is opened. */
export function menuApi<Kind extends Menu, Payload, Item>(
  menu: Kind,
  parameters: UseMenuParameters<Item>,
  trigger: TriggerKind<Kind>,
): UseMenuReturnValue<Payload> {
  usePopupLifetime(menu)
  const data = parameters.items && indexItems(parameters as ItemData<Item>, 'useMenu')
  if (data) menu.items.source = itemSource(menu, data)
  if (parameters.onHighlightChange) {
    menu.items.allows = (item, reason, event) =>
      announce(menu.emit, 'highlightChange', item?.value ?? null, {
        reason,
        event,
        index: data?.indexOfValue(item?.value) ?? -1,
      })
  }

  const popup = popupApi<Kind, Payload>(menu, parameters, trigger, menuPopupProps)
  const getItemProps = (item = {}, external: Props = {}) => bareItemProps(menu, item, external)
  const result = {
    ...popup,
    highlightedValue: toRef(() => menu.items.current.value?.value ?? null),
    getListboxProps: popup.getPopupProps,
    getItemProps: getItemProps as UseMenuReturnValue['getItemProps'],
  }
  return createHandle(result, MENU, menu)
}
