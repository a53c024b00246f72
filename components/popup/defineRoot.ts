import { provide, renderSlot, type InjectionKey, type SetupContext } from 'vue'
import type { Popup } from '../../composables/popup/Popup.js'
import type { PartContext, PropDeclarations } from '../../src/render/definePart.js'

interface RootDefinition<Own, Kind> {
  name: string
  key: InjectionKey<Kind>
  props: PropDeclarations<Own>
  setup(props: Own, context: PartContext): Kind
}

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
      provide(key, popup)
      return () =>
        renderSlot(context.slots, 'default', {
          get open() {
            return popup.open
          },
          get payload() {
            return popup.view.payload
          },
        })
    },
  }
}
