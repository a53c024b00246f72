import type { TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import { contextMenuTrigger } from '../../composables/useContextMenu/useContextMenu.js'
import type { UseContextMenuReturnValue } from '../../composables/useContextMenu/useContextMenu.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { TriggerView } from '../popup/TriggerView.js'
import { contextMenuOf } from './context.js'

export interface ContextMenuTriggerProps<Payload = unknown> extends TriggerOptions<NoInfer<Payload>> {
  /** A `useContextMenu()` result, for an area outside its root. It is read once. */
  handle?: UseContextMenuReturnValue<Payload>
}

/**
 * The area that a context menu opens in.
 * @attributes data-popup-open data-pressed data-disabled
 */
export const ContextMenuTrigger = definePart<ContextMenuTriggerProps, TriggerState>({
  name: 'ContextMenuTrigger',
  tag: 'div',
  isContainer: true,
  props: { handle: null, payload: null, disabled: BOOLEAN },
  setup: (props) =>
    new TriggerView(contextMenuOf('ContextMenuTrigger', props.handle), contextMenuTrigger, props),
}) as unknown as new <Payload = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<ContextMenuTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<ContextMenuTriggerProps<Payload>, TriggerState, As>
