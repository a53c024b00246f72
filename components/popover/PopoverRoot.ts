import type { PublicProps } from 'vue'
import { Popover, POPOVER } from '../../composables/usePopover/Popover.js'
import { usePopoverBehaviours } from '../../composables/usePopover/usePopover.js'
import type { PopoverHandle, PopoverOptions } from '../../composables/usePopover/usePopover.types.js'
import type { PopupEvents } from '../../src/popup/popup.types.js'
import { hoverDeclarations, rootDeclarations } from '../popup/declarations.js'
import { defineRoot } from '../popup/defineRoot.js'
import { MODAL, dialogActions, type DialogRootInstance } from '../popup/dialogViews.js'
import type { OpenModelProps } from '../popup/parts.types.js'
import { popoverOf } from './context.js'

export interface PopoverRootProps<Payload = unknown> extends PopoverOptions, PopupEvents, OpenModelProps {
  /**
   * A `usePopover()` result, which shares the state with your script and with triggers outside this root. The prop is
   * read only once, during setup.
   */
  handle?: PopoverHandle<Payload>
}

/** Holds a popover's state, and renders no element. The template ref exposes `close(value)` and `unmount()`. */
export const PopoverRoot = defineRoot<PopoverRootProps, Popover>({
  name: 'PopoverRoot',
  keys: [POPOVER],
  props: { ...rootDeclarations, ...hoverDeclarations, modal: MODAL },
  create(props, emit) {
    const popover = new Popover(props, emit)
    usePopoverBehaviours(popover)
    return popover
  },
  fromHandle: (handle) => popoverOf(handle),
  actions: dialogActions,
}) as new <Payload = unknown>(
  props: PopoverRootProps<Payload> & PublicProps,
) => DialogRootInstance<PopoverRootProps<Payload>, Payload>
