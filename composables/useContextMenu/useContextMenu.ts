import { sharedOptions } from '../popup/sharedOptions.js'
import { menuApi } from '../useMenu/menuApi.js'
import { ContextMenu } from './ContextMenu.js'
import { contextMenuTrigger } from './contextMenuTrigger.js'
import type { Point, UseContextMenuParameters, UseContextMenuReturnValue } from './useContextMenu.types.js'

/** A menu that opens at the pointer. `getTriggerProps` is for the area that it belongs to. */
export function useContextMenu<Payload = unknown, Item = unknown>(
  parameters: UseContextMenuParameters<Item> = {},
): UseContextMenuReturnValue<Payload> {
  const menu = new ContextMenu(...sharedOptions(parameters))
  const openAt = (point: Point) => menu.openAt(point)
  return Object.assign(menuApi<ContextMenu, Payload, Item>(menu, parameters, contextMenuTrigger), { openAt })
}
