import { onScopeDispose } from 'vue'
import type { PositionOptions } from '../../src/anchor/anchor.types.js'
import { OFFSETS } from '../../src/anchor/Anchoring.js'
import { pageOf, pathOf } from '../../src/dom/elements.js'
import { focusedNear } from '../../src/dom/focus.js'
import { toElement } from '../../src/dom/toElement.js'
import { isWithin } from '../../src/layers/stack.js'
import { useScrollLock } from '../../src/layers/useScrollLock.js'
import { useShield } from '../../src/layers/useShield.js'
import type { DialogFocusOptions } from '../../src/dialog/dialog.types.js'
import { dialogCoreApi } from '../../src/dialog/dialogCoreApi.js'
import { useReturnFocusTargets } from '../../src/dialog/dialogFocus.js'
import { dialogTriggerAttributes, dialogTriggerProps } from '../../src/dialog/dialogProps.js'
import { useDialogLayer } from '../../src/dialog/useDialogLayer.js'
import { anchoredApi } from '../../src/popup/anchored/anchoredApi.js'
import { useAnchor } from '../../src/popup/anchored/useAnchor.js'
import { hoverListeners, toggleByPress } from '../../src/popup/hoverTrigger.js'
import { shareOptions } from '../../src/popup/sharedOptions.js'
import { useSlotAttributes } from '../../src/popup/slotProps.js'
import type { TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { useLinger } from '../../src/popup/useLinger.js'
import { useTriggerProps } from '../../src/popup/useTriggerProps.js'
import { useCloseOnLeave } from '../../src/popup/useCloseOnLeave.js'
import { closesWithOwner, useCloseWithTrigger } from '../../src/popup/useDismissal.js'
import { Viewport } from '../../src/popup/viewport/Viewport.js'
import { flag } from '../../src/props/flag.js'
import { asHandle } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props } from '../../src/types.js'
import { Popover, POPOVER } from './Popover.js'
import type { PopoverOptions, UsePopoverParameters, UsePopoverReturnValue } from './usePopover.types.js'

/** A popover and its trigger, for your own elements. The result is also a `handle` for the popover's parts. */
export function usePopover<Payload = unknown, Answer = unknown>(
  parameters: UsePopoverParameters = {},
): UsePopoverReturnValue<Payload, Answer> {
  const { options, emit, addRootProps } = shareOptions<PopoverOptions & DialogFocusOptions & PositionOptions>(
    parameters,
    [...OFFSETS, 'initialFocus', 'finalFocus'],
  )
  const popover = new Popover(options, emit, { position: options, addRootProps })
  const viewport = new Viewport(popover)
  usePopoverBehaviours(popover, () => viewport.follow())

  const core = dialogCoreApi<Payload, Answer>(popover)
  const anchored = anchoredApi<Payload>(popover, parameters, {
    triggerProps: useTriggerProps(popover, popoverTrigger),
    popupProps: core.popupProps,
    viewport,
  })
  return asHandle({ ...anchored, ...core.result }, POPOVER, popover)
}

/** All the behaviours of a popover. While the popover is closed, only its presence runs. */
export function usePopoverBehaviours(popover: Popover, alsoWhileShowing?: () => void) {
  const { popup, anchoring } = popover

  function whileOpen(content: HTMLElement) {
    const surface = popup.surface!
    useDialogLayer(popover, content, closesWithOwner(popup))
    useCloseWithTrigger(popup)
    during(
      () => popup.isHovered,
      () => useCloseOnLeave(popover, surface, () => !holdsFocus(surface)),
    )
    // If the popover traps focus, `useModality` blocks and locks the page instead.
    const blocksWithoutTrap = () => popup.open && popover.blocksPage && !popover.trapsFocus
    during(blocksWithoutTrap, () =>
      useShield({ surface, getBackdrop: () => popup.view.backdrop, getExempt: () => popup.triggerElement }),
    )
    during(blocksWithoutTrap, () => popover.locksScrolling && useScrollLock(pageOf(surface)), 'sync')
  }

  popup.follow(() => {
    useLinger(popup)
    useSlotAttributes(popover)
    useReturnFocusTargets(popover, () => toElement(anchoring.anchor))
    useAnchor(popup, anchoring)
    during(() => popup.open && popup.view.popup, whileOpen)
    alsoWhileShowing?.()
    onScopeDispose(() => (popover.hover.lastMove = undefined))
  })
}

/** A hovered popover stays open after the pointer leaves if the user has moved focus into it. */
const holdsFocus = (surface: HTMLElement) => isWithin(surface, pathOf(focusedNear(surface)))

const createHandleClick = (popover: Popover, source: TriggerSource) => (event: MouseEvent) =>
  toggleByPress(popover, source.trigger, event, 'popup')

const attributes = (popover: Popover, open: boolean) => ({
  'data-pressed': flag(open && !popover.popup.isHovered),
  ...dialogTriggerAttributes(popover, open),
})

/** The button that opens a popover. */
export const popoverTrigger: TriggerKind<Popover> = {
  attributes,
  props(popover, source, external, tag) {
    const own: Props = attributes(popover, source.open)
    if (source.options.openOnHover ?? popover.options.openOnHover)
      Object.assign(own, hoverListeners(popover, source))
    return dialogTriggerProps(popover, source, createHandleClick(popover, source), own, external, tag)
  },
}
