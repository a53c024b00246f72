import type { PropType } from 'vue'
import type { Panel } from '../../src/panel/Panel.js'
import type { CloseOptions, Modal, PanelReturnValue } from '../../src/panel/panel.types.js'
import { closeWith } from '../../src/panel/panelApi.js'
import { closeProps, textProps } from '../../src/panel/panelProps.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'
import type { Props } from '../../src/types.js'
import type { RootInstance } from './parts.types.js'

export const closeDeclarations: PropDeclarations<CloseOptions> = {
  value: null,
  disabled: BOOLEAN,
  nativeButton: BOOLEAN,
}

export interface CloseState {
  /** Whether it is disabled. */
  disabled: boolean
}

export const textView = (panel: Panel, slot: 'title' | 'description') => ({
  state: {},
  props: (external: Props) => textProps(panel, slot, external),
})

export const closeView = (panel: Panel, props: CloseOptions) => ({
  get state() {
    return { disabled: !!props.disabled }
  },
  props: (external: Props, tag?: string) => closeProps(panel, props, external, tag),
})

export const panelActions = ({ popup }: Panel) => ({ close: closeWith(popup) })

/** What the template ref of a panel's root has in place of `close()`. */
export type PanelRootInstance<Props, Payload> = Omit<RootInstance<Props, Payload>, 'close'> &
  Pick<PanelReturnValue<Payload, unknown>, 'close'>

export const MODAL = { type: [Boolean, String] as PropType<Modal>, default: undefined }
