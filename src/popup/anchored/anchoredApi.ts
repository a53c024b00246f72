import { computed } from 'vue'
import type { Container } from '../../dom/toElement.js'
import { refOf, resolver } from '../../props/resolver.js'
import type { Props } from '../../types.js'
import type { PopupRefs, PopupReturnValue } from '../popup.types.js'
import { popupApi } from '../popupApi.js'
import { backdropProps } from '../slotProps.js'
import type { Viewport } from '../viewport/Viewport.js'
import { containerOf, positionerProps, type AnchoredWidget } from './anchoredProps.js'
import { arrowProps } from './arrowProps.js'

/** What differs from one anchored widget to another. */
interface OwnSlots {
  triggerProps(external: Props): Props
  popupProps(external: Props): Props
  viewport: Viewport
}

export const useContainer = (widget: AnchoredWidget) =>
  computed<Container>((previous) => {
    // Find the container again for each opening, because the trigger's ancestors may have changed.
    void widget.popup.presence.isShowing
    // Before the trigger has mounted, its document is unknown, but a Teleport needs some target.
    return containerOf(widget) ?? previous ?? 'body'
  })

/** What a composable returns for the elements of an anchored popup. */
export function placedApi(
  widget: AnchoredWidget,
  refs: PopupRefs,
  { popupProps, viewportProps }: Record<'popupProps' | 'viewportProps', (external: Props) => Props>,
) {
  const getPositionerProps = resolver((external) => positionerProps(widget, external), refs.positionerRef)
  const getPopupProps = resolver(popupProps, refs.popupRef)
  const getArrowProps = resolver((external) => arrowProps(widget, external), refs.arrowRef)
  const getBackdropProps = resolver(
    (external) => backdropProps(widget, widget.blocksPointer, external),
    refs.backdropRef,
  )
  const getViewportProps = resolver(viewportProps, refs.viewportRef)

  return {
    container: useContainer(widget),
    getPositionerProps,
    getPopupProps,
    getArrowProps,
    getBackdropProps,
    getViewportProps,
    positionerRef: refOf(getPositionerProps),
    popupRef: refOf(getPopupProps),
    arrowRef: refOf(getArrowProps),
    backdropRef: refOf(getBackdropProps),
    viewportRef: refOf(getViewportProps),
  }
}

/** The result of the composable of an anchored popup. */
export function anchoredApi<Payload>(
  widget: AnchoredWidget,
  refs: PopupRefs,
  { triggerProps, popupProps, viewport }: OwnSlots,
): PopupReturnValue<Payload> {
  const getTriggerProps = resolver(triggerProps, refs.triggerRef)
  return {
    getTriggerProps,
    triggerRef: refOf(getTriggerProps),
    ...placedApi(widget, refs, { popupProps, viewportProps: (external) => viewport.props(external) }),
    ...popupApi<Payload>(widget.popup),
  }
}
