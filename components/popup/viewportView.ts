import { h, renderSlot, type Slots } from 'vue'
import type { AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import { Viewport } from '../../src/popup/viewport/Viewport.js'
import type { PartContext } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

const keys = new WeakMap<Trigger, symbol>()

/**
 * Gives each trigger its own key, so that the content is mounted again and keeps no state or images from the previous
 * trigger.
 */
function keyOf(trigger: Trigger | undefined) {
  if (trigger && !keys.has(trigger)) keys.set(trigger, Symbol())
  return trigger && keys.get(trigger)
}

export function viewportView(widget: AnchoredWidget, props: { asChild?: boolean }, { slots }: PartContext) {
  const viewport = new Viewport(widget)
  viewport.follow()

  const withWrapper: Slots = {
    get render() {
      return slots.render
    },
    default: (state) => [
      h('div', { key: keyOf(widget.popup.trigger), 'data-current': '' }, [
        renderSlot(slots, 'default', state),
      ]),
    ],
  }

  return {
    get state() {
      return viewport.state
    },
    props: (external: Props) => viewport.props(external),
    // With `as-child`, the user writes the wrapper element inside their own element.
    get slots() {
      return props.asChild ? slots : withWrapper
    },
  }
}
