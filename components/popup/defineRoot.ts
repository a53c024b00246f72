import { provide, renderSlot, type InjectionKey, type SetupContext } from 'vue'
import type { Popup } from '../../composables/popup/Popup.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import type { PartContext, PropDeclarations } from '../../src/render/definePart.js'

interface RootDefinition<Own, Kind> {
  name: string
  key: InjectionKey<Kind>
  props: PropDeclarations<Own>
  setup(props: Own, context: PartContext): Kind
}

const ROOT_STATE = { open: (popup: Popup) => popup.open, payload: (popup: Popup) => popup.view.payload }

/** A part that holds a popup's state for the parts inside it, and renders no element. */
export function defineRoot<Own, Kind extends Popup>({
  name,
  key,
  props,
  setup,
}: RootDefinition<Own, Kind>): unknown {
  return {
    name,
    props,
    emits: ['openChange', 'openChangeComplete', 'update:open'],
    setup(props: Own, context: SetupContext) {
      const popup = setup(props, context)
      popup.adopt?.(props as object, context.emit)
      provide(key, popup)
      return () => renderSlot(context.slots, 'default', lazyState(popup, ROOT_STATE))
    },
  }
}
