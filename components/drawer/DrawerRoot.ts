import { inject, type PublicProps } from 'vue'
import { DIALOG } from '../../composables/useDialog/Dialog.js'
import { Drawer } from '../../composables/useDrawer/Drawer.js'
import type { DrawerSnapPoint } from '../../composables/useDrawer/snapPoints.js'
import { useDrawerBehaviours } from '../../composables/useDrawer/useDrawer.js'
import type {
  DrawerEvents,
  DrawerHandle,
  DrawerOptions,
} from '../../composables/useDrawer/useDrawer.types.js'
import { DRAWER_GROUP } from '../../composables/useDrawerProvider/DrawerGroup.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { placeDialog } from '../dialog/context.js'
import { rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import { MODAL, dialogActions, type DialogRootInstance } from '../popup/dialogViews.js'
import type { OpenModelProps } from '../popup/parts.types.js'
import { drawerOf } from './context.js'

export interface DrawerRootProps<Payload = unknown> extends DrawerOptions, DrawerEvents, OpenModelProps {
  /**
   * A `useDrawer()` result, which shares the state with your script and with triggers outside this root. The prop is
   * read only once, during setup.
   */
  handle?: DrawerHandle<Payload>
  /** The update event of `v-model:snap-point`. @vue-ignore */
  'onUpdate:snapPoint'?: (snapPoint: DrawerSnapPoint | null) => void
}

/** Holds a drawer's state, and renders no element. The template ref exposes `close(value)` and `unmount()`. */
export const DrawerRoot = defineRoot<DrawerRootProps, Drawer>({
  name: 'DrawerRoot',
  keys: [DIALOG],
  props: {
    ...rootDeclarations,
    modal: MODAL,
    disablePointerDismissal: BOOLEAN,
    swipeDirection: null,
    snapPoints: null,
    snapPoint: null,
    defaultSnapPoint: null,
    snapToSequentialPoints: BOOLEAN,
  },
  emits: ['snapPointChange', 'update:snapPoint'],
  create(props, emit) {
    const drawer = new Drawer(props, emit)
    useDrawerBehaviours(drawer)
    return drawer
  },
  fromHandle: drawerOf,
  setup(drawer) {
    placeDialog(drawer)
    drawer.group ??= inject(DRAWER_GROUP, undefined)
  },
  actions: dialogActions,
}) as new <Payload = unknown>(
  props: DrawerRootProps<Payload> & PublicProps,
) => DialogRootInstance<DrawerRootProps<Payload>, Payload>
