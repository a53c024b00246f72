import type { PortalProps } from '../../composables/useDialog/useDialog.types.js'
import { definePart } from '../../src/render/definePart.js'
import { dialogOf } from './context.js'
import { dialogViewportView, portalDeclarations, type DialogState } from './views.js'

export type DialogViewportProps = PortalProps

/**
 * An optional container around the popup, for positioning the popup or scrolling it. When present, the viewport is
 * teleported instead of the popup.
 * @attributes data-open data-closed data-starting-style data-ending-style data-nested data-nested-dialog-open
 */
export const DialogViewport = definePart<DialogViewportProps, DialogState>({
  name: 'DialogViewport',
  tag: 'div',
  isContainer: true,
  props: portalDeclarations,
  setup: (props, context) => dialogViewportView(dialogOf(), props, context),
})
