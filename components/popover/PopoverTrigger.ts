import { popoverTrigger } from '../../composables/usePopover/usePopover.js'
import type { PopoverHandle } from '../../composables/usePopover/usePopover.types.js'
import type { HoverTriggerOptions, TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import type { NativeButtonOptions } from '../../src/press/pressableProps.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { hoverDeclarations } from '../popup/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { popoverOf } from './context.js'

export interface PopoverTriggerProps<Payload = unknown>
  extends TriggerOptions<NoInfer<Payload>>, HoverTriggerOptions, NativeButtonOptions {
  /** A `usePopover()` result, for a trigger outside its root. The prop is read only once, during setup. */
  handle?: PopoverHandle<Payload>
}

/**
 * The button that opens a popover.
 * @attributes data-popup-open data-pressed data-disabled
 */
export const PopoverTrigger = definePart<PopoverTriggerProps, TriggerState, 'button'>({
  name: 'PopoverTrigger',
  tag: 'button',
  props: { handle: null, payload: null, disabled: BOOLEAN, nativeButton: BOOLEAN, ...hoverDeclarations },
  setup: (props) => new TriggerView(popoverOf(props.handle), popoverTrigger, props),
}) as unknown as new <Payload = unknown, As extends AnyTag = 'button'>(
  props: GenericProps<PopoverTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<PopoverTriggerProps<Payload>, TriggerState, As>
