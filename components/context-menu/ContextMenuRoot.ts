import type { PublicProps } from 'vue'
import { openAt, useContextMenuBehaviours } from '../../composables/useContextMenu/useContextMenu.js'
import type {
  ContextMenuOptions,
  Point,
  UseContextMenuReturnValue,
} from '../../composables/useContextMenu/useContextMenu.types.js'
import { Menu, MENU } from '../../composables/useMenu/Menu.js'
import type { MenuEvents } from '../../composables/useMenu/useMenu.types.js'
import { menuDeclarations } from '../menu/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { OpenModelProps, RootInstance } from '../popup/parts.types.js'
import { CONTEXT_MENU, contextMenuOf } from './context.js'

export interface ContextMenuRootProps<Payload = unknown>
  extends ContextMenuOptions, MenuEvents, OpenModelProps {
  /** A `useContextMenu()` result, to share this menu with areas elsewhere. It is read once. */
  handle?: UseContextMenuReturnValue<Payload>
}

/** Holds a context menu's state, and renders no element. Its template ref has `openAt({ x, y })`, `close()` and `unmount()`. */
export const ContextMenuRoot = defineRoot<ContextMenuRootProps, Menu>({
  name: 'ContextMenuRoot',
  keys: [MENU, CONTEXT_MENU],
  props: menuDeclarations,
  emits: ['itemHighlighted'],
  create(props, emit) {
    const menu = new Menu(props, emit, { hasArea: true })
    useContextMenuBehaviours(menu)
    return menu
  },
  fromHandle: (handle) => contextMenuOf('ContextMenuRoot', handle),
  actions: (menu) => ({ openAt: (point: Point) => openAt(menu, point) }),
}) as new <Payload = unknown>(
  props: ContextMenuRootProps<Payload> & PublicProps,
) => RootInstance<ContextMenuRootProps<Payload>, Payload> & Pick<UseContextMenuReturnValue, 'openAt'>
