import type { PublicProps } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PopupActions } from '../../src/popup/popup.types.js'

export interface OpenModelProps {
  /** The update event of `v-model:open`. @vue-ignore */
  'onUpdate:open'?: (open: boolean) => void
}

export interface RootState<Payload = unknown> {
  /** Whether the popup is open. */
  open: boolean
  /** The payload of the trigger that last opened the popup. */
  payload: Payload | undefined
}

export interface RootInstance<Props, Payload> extends PopupActions {
  $props: Props & PublicProps
  $slots: { default?: (state: RootState<Payload>) => unknown }
}

export interface ArrowProps {
  /**
   * Hides the arrow while it cannot point at the middle of the anchor.
   * @default false
   */
  hideWhenUncentered?: boolean
}

export interface BackdropProps {
  /** The element that the backdrop is teleported to. By default, the positioner's container. */
  container?: PositionOptions['container']
  /**
   * Keeps the element in the page, hidden, while the popup is closed.
   * @default false
   */
  keepMounted?: boolean
}
