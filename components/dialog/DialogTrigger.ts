import { dialogTrigger } from '../../composables/useDialog/useDialog.js'
import type { DialogHandle } from '../../composables/useDialog/useDialog.types.js'
import type { TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { TriggerView } from '../popup/TriggerView.js'
import { dialogOf } from './context.js'

export interface DialogTriggerProps<Payload = unknown>
  extends TriggerOptions<NoInfer<Payload>>, NativeButtonOptions {
  /**
   * The result of `useDialog()`, `useAlertDialog()` or `useDrawer()`, for a trigger outside its root. The prop is read
   * only once, during setup.
   */
  handle?: DialogHandle<Payload>
}

/**
 * The button that opens a dialog.
 * @attributes data-popup-open data-disabled
 */
export const DialogTrigger = definePart<DialogTriggerProps, TriggerState, 'button'>({
  name: 'DialogTrigger',
  tag: 'button',
  props: { handle: null, payload: null, disabled: BOOLEAN, nativeButton: BOOLEAN },
  setup: (props) => new TriggerView(dialogOf(props.handle), dialogTrigger, props),
}) as unknown as new <Payload = unknown, As extends AnyTag = 'button'>(
  props: GenericProps<DialogTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<DialogTriggerProps<Payload>, TriggerState, As>
