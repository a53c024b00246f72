import { h, renderSlot, type Slots } from 'vue'
import type { Props } from '../types.js'

interface SlotContentProps {
  slots: Slots
  name: string
  /** The slot's function. Vue replaces it whenever the slot may give other content for the same reactive state. */
  content: unknown
  state: object
}

const SlotContent = {
  name: 'SlotContent',
  props: ['slots', 'name', 'content', 'state'],
  setup: (props: SlotContentProps) => () => renderSlot(props.slots, props.name, props.state as Props),
}

/**
 * Renders a slot in a component of its own, so that it does not run again when its part renders. Vue would otherwise
 * render every item of a `v-for` in the slot. `state` must be the same object each time.
 */
export const isolateSlot = (slots: Slots, state: object, name = 'default') =>
  h(SlotContent, { slots, name, content: slots[name], state })
