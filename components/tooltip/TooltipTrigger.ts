import { tooltipTrigger } from '../../composables/useTooltip/tooltipTrigger.js'
import type { TooltipHandle, TooltipTriggerOptions } from '../../composables/useTooltip/useTooltip.types.js'
import type { TriggerOptions, TriggerState } from '../../src/popup/popup.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { delayDeclarations } from '../popup/declarations.js'
import { TriggerView } from '../popup/TriggerView.js'
import { tooltipOf } from './context.js'

export interface TooltipTriggerProps<Payload = unknown>
  extends TriggerOptions<NoInfer<Payload>>, TooltipTriggerOptions {
  /** A `useTooltip()` result, for a trigger outside its root. The prop is read only once, during setup. */
  handle?: TooltipHandle<Payload>
}

/**
 * The element that a tooltip describes. The `disabled` prop disables the tooltip, not the element.
 * @attributes data-popup-open data-trigger-disabled
 */
export const TooltipTrigger = definePart<TooltipTriggerProps, TriggerState, 'button'>({
  name: 'TooltipTrigger',
  tag: 'button',
  props: {
    handle: null,
    payload: null,
    disabled: BOOLEAN,
    closeOnClick: BOOLEAN,
    openOnLongPress: BOOLEAN,
    ...delayDeclarations,
  },
  setup: (props) => new TriggerView(tooltipOf(props.handle), tooltipTrigger, props),
}) as unknown as new <Payload = unknown, As extends AnyTag = 'button'>(
  props: GenericProps<TooltipTriggerProps<Payload>, TriggerState, As>,
) => GenericInstance<TooltipTriggerProps<Payload>, TriggerState, As>
