import { provide, type PublicProps } from 'vue'
import { usePopupLifetime } from '../../composables/popup/usePopupLifetime.js'
import { ContextMenu } from '../../composables/useContextMenu/ContextMenu.js'
import type {
  ContextMenuOptions,
  Point,
  UseContextMenuReturnValue,
} from '../../composables/useContextMenu/useContextMenu.types.js'
import { MENU, type Menu } from '../../composables/useMenu/Menu.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { rootProps } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { RootEvents, RootInstance } from '../popup/parts.types.js'
import { CONTEXT_MENU, contextMenuOf } from './context.js'

export interface ContextMenuRootProps<Payload = unknown> extends ContextMenuOptions, RootEvents {
  /** A `useContextMenu()` result, to share this menu with areas elsewhere. It is read once. */
  handle?: UseContextMenuReturnValue<Payload>
}

/** Holds a context menu's state, and renders no element. Its template ref has `openAt({ x, y })`. */
export const ContextMenuRoot = defineRoot<ContextMenuRootProps, Menu>({
  name: 'ContextMenuRoot',
  key: MENU,
  props: { ...rootProps, orientation: null, dir: null, loop: BOOLEAN, modal: BOOLEAN },
  setup(props, { emit, expose }) {
    const menu = props.handle
      ? contextMenuOf('ContextMenuRoot', props.handle)
      : usePopupLifetime(new ContextMenu(props, emit))
    provide(CONTEXT_MENU, menu)
    expose({ openAt: (point: Point) => menu.openAt(point) })
    return menu
  },
}) as new <Payload = unknown>(
  props: ContextMenuRootProps<Payload> & PublicProps,
) => RootInstance<ContextMenuRootProps<Payload>, Payload> & Pick<UseContextMenuReturnValue, 'openAt'>
