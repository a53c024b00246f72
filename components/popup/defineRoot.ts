import { onScopeDispose, provide, renderSlot, type InjectionKey, type SetupContext } from 'vue'
import type { Popup } from '../../src/popup/Popup.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import type { Overlay } from '../../src/popup/sharedOptions.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import type { PropDeclarations } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

interface RootDefinition<Own, Widget> {
  name: string
  /** What the parts inside find the widget by. */
  keys: InjectionKey<Widget>[]
  props: PropDeclarations<Own>
  emits?: string[]
  /** Makes the widget of a root that has no `handle`. */
  create(props: Own, emit: Emit): Widget
  fromHandle(handle: object): Widget
  /** What its template ref has, beside `close` and `unmount`. */
  actions?(widget: Widget): object
}

interface RootWidget {
  readonly popup: Popup
  readonly overlay?: Overlay
}

const ROOT_STATE = { open: (popup: Popup) => popup.open, payload: (popup: Popup) => popup.view.payload }

/** Gives a composable's widget this root's props and events, for as long as the root lives. */
function adopt({ popup, overlay }: RootWidget, props: Props, emit: Emit) {
  overlay!(props, emit)
  if (props.defaultOpen) popup.state.set(true)
  onScopeDispose(() => popup.close('none'))
}

/** A part that holds a popup's state for the parts inside it, and renders no element. */
export function defineRoot<Own extends { handle?: object }, Widget extends RootWidget>(
  definition: RootDefinition<Own, Widget>,
): unknown {
  const { name, keys, props, emits = [], create, fromHandle, actions } = definition
  return {
    name,
    props,
    emits: ['openChange', 'openChangeComplete', 'update:open', ...emits],
    setup(props: Own, { emit, expose, slots }: SetupContext) {
      const widget = props.handle ? fromHandle(props.handle) : create(props, emit)
      if (props.handle) adopt(widget, props, emit)
      for (const key of keys) provide(key, widget)
      expose(Object.assign(actionsOf(widget.popup), actions?.(widget)))
      return () => renderSlot(slots, 'default', lazyState(widget.popup, ROOT_STATE))
    },
  }
}
