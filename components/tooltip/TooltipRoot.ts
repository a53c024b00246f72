import { inject, type PublicProps } from 'vue'
import { Tooltip, TOOLTIP } from '../../composables/useTooltip/Tooltip.js'
import { useTooltipBehaviours } from '../../composables/useTooltip/useTooltip.js'
import type { TooltipHandle, TooltipOptions } from '../../composables/useTooltip/useTooltip.types.js'
import { TOOLTIP_GROUP } from '../../composables/useTooltipProvider/TooltipGroup.js'
import type { PopupEvents } from '../../src/popup/popup.types.js'
import { BOOLEAN } from '../../src/render/definePart.js'
import { delayDeclarations, rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import type { OpenModelProps, RootInstance } from '../popup/parts.types.js'
import { tooltipOf } from './context.js'

export interface TooltipRootProps<Payload = unknown> extends TooltipOptions, PopupEvents, OpenModelProps {
  /**
   * A `useTooltip()` result, which shares the state with your script and with triggers outside this root. The prop is
   * read only once, during setup.
   */
  handle?: TooltipHandle<Payload>
}

/** Holds a tooltip's state, and renders no element. The template ref exposes `close()` and `unmount()`. */
export const TooltipRoot = defineRoot<TooltipRootProps, Tooltip>({
  name: 'TooltipRoot',
  keys: [TOOLTIP],
  props: {
    ...rootDeclarations,
    ...delayDeclarations,
    trackCursorAxis: null,
    disableHoverablePopup: BOOLEAN,
    openOnLongPress: BOOLEAN,
  },
  create(props, emit) {
    const tooltip = new Tooltip(props, emit, {})
    useTooltipBehaviours(tooltip)
    return tooltip
  },
  fromHandle: (handle) => tooltipOf(handle),
  setup: (tooltip) => (tooltip.group ??= inject(TOOLTIP_GROUP, undefined)),
}) as new <Payload = unknown>(
  props: TooltipRootProps<Payload> & PublicProps,
) => RootInstance<TooltipRootProps<Payload>, Payload>
