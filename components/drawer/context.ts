import { Drawer } from '../../composables/useDrawer/Drawer.js'
import { DRAWER_GROUP, type DrawerGroup } from '../../composables/useDrawerProvider/DrawerGroup.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { partName } from '../../src/render/renamed.js'
import type { Props } from '../../src/types.js'
import { dialogOf } from '../dialog/context.js'

export function drawerOf(handle?: object) {
  const dialog = dialogOf(handle)
  if (dialog instanceof Drawer) return dialog
  const fix = handle
    ? 'needs what useDrawer() returned as its `handle`'
    : 'must be placed inside <DrawerRoot>'
  throw new Error(`[Plinth] <${partName()}> ${fix}.`)
}

export interface DrawerIndentState {
  /** Whether one of the provider's drawers is open. */
  active: boolean
}

export function indentView(props: (group: DrawerGroup, external: Props) => Props) {
  const group = injectOwner(DRAWER_GROUP, partName(), 'DrawerProvider')
  return {
    state: lazyState(group, { active: ({ isActive }: DrawerGroup) => isActive }),
    props: (external: Props) => props(group, external),
  }
}
