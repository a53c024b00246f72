import { useMutationObserver } from '@vueuse/core'
import { nextTick, onScopeDispose } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { listen } from '../../src/dom/listen.js'
import { useFocusLeft } from '../../src/layers/focusOut.js'
import { layersBelow, type Layer } from '../../src/layers/stack.js'
import { anchoredApi } from '../../src/popup/anchored/anchoredApi.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import type { Popup } from '../../src/popup/Popup.js'
import { shareOptions } from '../../src/popup/sharedOptions.js'
import { popupProps, useSlotAttributes } from '../../src/popup/slotProps.js'
import { useCloseOnLeave } from '../../src/popup/useCloseOnLeave.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { useDismissal } from '../../src/popup/useDismissal.js'
import { Viewport } from '../../src/popup/viewport/Viewport.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { asHandle, findNearest, givenOwner } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import { TOOLTIP_GROUP } from '../useTooltipProvider/TooltipGroup.js'
import { Tooltip, TOOLTIP } from './Tooltip.js'
import { tooltipTrigger } from './tooltipTrigger.js'
import { useCursorAnchor } from './useCursorAnchor.js'
import { useDescription } from './useDescription.js'
import type { TooltipOptions, UseTooltipParameters, UseTooltipReturnValue } from './useTooltip.types.js'

/**
 * A tooltip and its trigger, for your own elements. The result is also a `handle` for the tooltip's parts.
 * @defaults side='top'
 */
export function useTooltip<Payload = unknown>(
  parameters: UseTooltipParameters = {},
): UseTooltipReturnValue<Payload> {
  const { options, emit, addRootProps } = shareOptions<TooltipOptions & PositionOptions>(parameters, OFFSETS)
  const group =
    givenOwner(parameters.provider, TOOLTIP_GROUP, 'useTooltip', 'provider', 'useTooltipProvider') ??
    findNearest(TOOLTIP_GROUP)
  const tooltip = new Tooltip(options, emit, { group, position: options, addRootProps })
  const viewport = new Viewport(tooltip)
  useTooltipBehaviours(tooltip, () => viewport.follow())

  const result = anchoredApi<Payload>(tooltip, parameters, {
    triggerProps: useTriggerProps(tooltip, tooltipTrigger),
    popupProps: (external) => tooltipPopupProps(tooltip, external),
    viewport,
  })
  return asHandle(result, TOOLTIP, tooltip)
}

/** Starts a tooltip's behaviours. While the tooltip is closed, only its presence is watched. */
export function useTooltipBehaviours(tooltip: Tooltip, alsoWhileShowing?: () => void) {
  const { popup, anchoring } = tooltip

  popup.follow(() => {
    const { hover } = tooltip
    useSlotAttributes(tooltip)
    useCursorAnchor(tooltip)
    useAnchor(popup, anchoring)

    popup.whileOpen((surface) => {
      const layer: Layer = useDismissal(popup, surface, {
        isHint: true,
        onEscape: (event) => closeOrPassOn(popup, layer, event),
      })
      useOneAtATime(tooltip)
      useCloseOnLeave(tooltip, surface, () => popup.isHovered || !!hover.lastMove)
      during(
        () => popup.triggerElement,
        (trigger) => useTriggerOf(popup, trigger, surface),
      )
    })

    alsoWhileShowing?.()
    onScopeDispose(() => (hover.lastMove = undefined))
  })
}

/** Closes the tooltip on Escape. If the app keeps it open, Escape goes to the layer below, such as a dialog. */
async function closeOrPassOn(popup: Popup, layer: Layer, event: KeyboardEvent) {
  popup.close('escape-key', event)
  await nextTick()
  if (popup.open) layersBelow(layer).at(-1)?.onEscape(event)
}

/** The tooltip that the user has open. Hover and focus could each open one, but only one should show at a time. */
let current: Tooltip | undefined

function useOneAtATime(tooltip: Tooltip) {
  const { event } = tooltip.popup.view.cause ?? {}
  if (!event) return
  current?.popup.close('sibling-open', event)
  current = tooltip
  tooltip.group?.trackOpen(tooltip)
  onScopeDispose(() => current === tooltip && (current = undefined))
}

/**
 * Makes the tooltip its trigger's description, and closes the tooltip when the trigger is pressed, blurred or disabled.
 */
function useTriggerOf(popup: Popup, trigger: HTMLElement, surface: HTMLElement) {
  useDescription(popup, trigger)

  const closeOnPress = (event: Event) =>
    (popup.trigger!.options.closeOnClick ?? true) && popup.close('trigger-press', event)
  listen(trigger, 'pointerdown', closeOnPress)
  listen(trigger, 'click', closeOnPress)
  useFocusLeft({
    surface,
    isOwn: (path) => path.includes(trigger),
    onFocusOut: (event) => popup.isHovered || popup.close('trigger-focus', event),
  })

  // A button that becomes disabled fires neither `blur` nor `pointerleave`.
  const check = () => (popup.trigger!.disabled || trigger.matches(':disabled')) && popup.close('disabled')
  useMutationObserver(trigger, check, { attributeFilter: ['disabled', 'data-trigger-disabled'] })
}

export const tooltipPopupProps = (tooltip: Tooltip, external: Props) =>
  popupProps(tooltip, mergeInto({ role: 'tooltip' }, external))
