import { Fragment, h, type Slots, type VNode } from 'vue'
import type { ToastItem } from '../../composables/useToast/ToastItem.js'
import type { ToastObject, ToastText } from '../../composables/useToastManager/useToastManager.types.js'
import type { PartContext } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'

export interface ToastTypeState {
  /** The toast's `type`. */
  type: string | undefined
}

/** The view of a part that shows its slot, or else a text from its toast. With neither, the part renders nothing. */
export function labelledView(
  getItem: () => ToastItem,
  getText: (toast: ToastObject) => ToastText | undefined,
  props: (item: ToastItem, external: Props, tag?: string) => Props,
  { slots }: PartContext,
  /** Whether the toast's text is shown even if the slot has content. */
  prefersText = () => false,
) {
  const text = () => getText(getItem().toast) ?? ''
  const withText: Slots = { default: () => [h(Fragment, [text()])] }
  return {
    get state(): ToastTypeState {
      return { type: getItem().toast.type }
    },
    props: (external: Props, tag?: string) => props(getItem(), external, tag),
    get slots() {
      return slots.render || (slots.default && !(prefersText() && text())) ? slots : withText
    },
    place: (render: () => VNode) => (slots.default || slots.render || text() !== '' ? render() : null),
  }
}
