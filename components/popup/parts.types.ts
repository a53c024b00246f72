import type { PublicProps } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import type { PopupActions } from '../../src/popup/popup.types.js'

export interface OpenModelProps {
  /** It has been asked to open or close: the other half of `v-model:open`. @vue-ignore */
  'onUpdate:open'?: (open: boolean) => void
}

export interface RootState<Payload = unknown> {
  /** Whether it is open. */
  open: boolean
  /** The payload of the trigger that opened it last. */
  payload: Payload | undefined
}

export interface RootInstance<Props, Payload> extends PopupActions {
  $props: Props & PublicProps
  $slots: { default?: (state: RootState<Payload>) => unknown }
}

export interface ArrowProps {
  /**
   * Hides it while it cannot point at the anchor's middle.
   * @default false
   */
  hideWhenUncentered?: boolean
}

export interface BackdropProps {
  /** Where it is teleported to. By default, where the positioner is. */
  container?: PositionOptions['container']
  /**
   * Keeps it in the page, hidden, while closed.
   * @default false
   */
  keepMounted?: boolean
}
