import { provide, renderSlot, type InjectionKey, type SetupContext } from 'vue'
import type { Popup } from '../../src/popup/Popup.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { nullAsAbsent } from '../../src/reactivity/nullAsAbsent.js'
import type { PropDeclarations } from '../../src/render/definePart.js'
import { warnOfAttributes } from '../../src/render/defineProvider.js'
import { attachToHandle, type RootWidget } from './attachToHandle.js'

interface RootDefinition<Own, Widget> {
  name: string
  /** The injection keys under which the widget is provided to the parts inside. */
  keys: InjectionKey<Widget>[]
  props: PropDeclarations<Own>
  emits?: string[]
  /** Makes the widget of a root that has no `handle`. */
  create(props: Own, emit: Emit): Widget
  fromHandle(handle: object): Widget
  /** Extra setup for the widget, whether the root created the widget or received it as a `handle`. */
  setup?(widget: Widget): void
  /** The methods that the template ref exposes in addition to `close` and `unmount`. */
  actions?(widget: Widget): object
}

const ROOT_STATE = { open: (popup: Popup) => popup.open, payload: (popup: Popup) => popup.view.payload }

/** A part that holds a popup's state for the parts inside it, and renders no element. */
export function defineRoot<Own extends { handle?: object }, Widget extends RootWidget>(
  definition: RootDefinition<Own, Widget>,
): unknown {
  const { name, keys, props, emits = [], create, fromHandle, setup, actions } = definition
  return {
    name,
    inheritAttrs: false,
    props,
    emits: ['openChange', 'openChangeComplete', 'update:open', ...emits],
    setup(given: Own, { emit, expose, slots }: SetupContext) {
      const props = nullAsAbsent(given)
      const widget = props.handle ? fromHandle(props.handle) : create(props, emit)
      if (props.handle) attachToHandle(name, widget, props, emit)
      if (process.env.NODE_ENV !== 'production') warnOfAttributes(name)
      setup?.(widget)
      for (const key of keys) provide(key, widget)
      expose(Object.assign(actionsOf(widget.popup), actions?.(widget)))
      return () => renderSlot(slots, 'default', lazyState(widget.popup, ROOT_STATE))
    },
  }
}
