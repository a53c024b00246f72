import type { PropType } from 'vue'
import type { DialogCore } from '../../src/dialog/DialogCore.js'
import type { CloseOptions, Modal, DialogCoreReturnValue } from '../../src/dialog/dialog.types.js'
import { closeWith } from '../../src/dialog/dialogCoreApi.js'
import { closeProps, textProps } from '../../src/dialog/dialogProps.js'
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

export const textView = (dialog: DialogCore, slot: 'title' | 'description') => ({
  state: {},
  props: (external: Props) => textProps(dialog, slot, external),
})

export const closeView = (dialog: DialogCore, props: CloseOptions) => ({
  get state() {
    return { disabled: !!props.disabled }
  },
  props: (external: Props, tag?: string) => closeProps(dialog, props, external, tag),
})

export const dialogActions = ({ popup }: DialogCore) => ({ close: closeWith(popup) })

/** The template ref of a dialog's root, whose `close()` takes a value. */
export type DialogRootInstance<Props, Payload> = Omit<RootInstance<Props, Payload>, 'close'> &
  Pick<DialogCoreReturnValue<Payload, unknown>, 'close'>

export const MODAL = { type: [Boolean, String] as PropType<Modal>, default: undefined }
