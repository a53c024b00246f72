import { computed } from 'vue'
import { asHandle } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import { TOOLTIP_GROUP, TooltipGroup } from './TooltipGroup.js'
import type {
  TooltipProviderOptions,
  UseTooltipProviderParameters,
  UseTooltipProviderReturnValue,
} from './useTooltipProvider.types.js'

/** Groups the tooltips of this component and its descendants. Once one has opened, the others open without a delay. */
export function useTooltipProvider(
  parameters: UseTooltipProviderParameters = {},
): UseTooltipProviderReturnValue {
  const group = new TooltipGroup(readParameters<TooltipProviderOptions>(parameters))
  return asHandle({ active: computed(() => !!group.current.value) }, TOOLTIP_GROUP, group)
}
