import { provide } from 'vue'
import { TOOLTIP_GROUP, TooltipGroup } from '../../composables/useTooltipProvider/TooltipGroup.js'
import type { TooltipProviderOptions } from '../../composables/useTooltipProvider/useTooltipProvider.types.js'
import { defineProvider } from '../../src/render/defineProvider.js'
import { delayDeclarations } from '../popup/declarations.js'

export type TooltipProviderProps = TooltipProviderOptions

/**
 * Groups the tooltips inside it: after one tooltip has opened, the others open without a delay. It renders no element.
 */
export const TooltipProvider = defineProvider<TooltipProviderProps>({
  name: 'TooltipProvider',
  props: { ...delayDeclarations, timeout: Number },
  setup(props) {
    provide(TOOLTIP_GROUP, new TooltipGroup(props))
    return {}
  },
})
