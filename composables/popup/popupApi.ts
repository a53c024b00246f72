import { computed, toRef } from 'vue'
import { toElement } from '../../src/dom/toElement.js'
import { refOf, resolver, rootSlot } from '../../src/props/resolver.js'
import type { Props, RootRefParameter } from '../../src/types.js'
import { arrowProps } from './arrow.js'
import { bareTriggers } from './bareTriggers.js'
import type { Popup } from './Popup.js'
import type { Container, PopupRefs, PopupReturnValue, TriggerReturnValue } from './popup.types.js'
import { adoptRoot } from './sharedOptions.js'
import { backdropProps, positionerProps } from './slotProps.js'
import { Trigger, type TriggerKind, type TriggerSource } from './Trigger.js'

/** The part of a composable's result that all popups share. */
export function popupApi<Kind extends Popup, Payload>(
  popup: Kind,
  refs: PopupRefs,
  kind: TriggerKind<Kind>,
  popupProps: (popup: Kind, external: Props) => Props,
): PopupReturnValue<Payload> {
  popup.adopt = (props, emit) => adoptRoot(popup, props, emit)

  const slot = (getProps: typeof popupProps, ref: PopupRefs['popupRef']) =>
    resolver((external) => getProps(popup, external), ref)

  const getTriggerProps = resolver(bareTriggers(popup, kind), refs.triggerRef)
  const getPositionerProps = slot(positionerProps, refs.positionerRef)
  const getPopupProps = slot(popupProps, refs.popupRef)
  const getArrowProps = slot(arrowProps, refs.arrowRef)
  const getBackdropProps = slot(backdropProps, refs.backdropRef)

  return {
    open: toRef(() => popup.open),
    mounted: toRef(() => popup.mounted),
    payload: toRef(() => popup.view.payload as Payload | undefined),
    container: computed<Container>((previous) => {
      // What is around the trigger may have changed between openings.
      void popup.showing.value
      // Before the trigger has mounted there is no page to ask, and a Teleport must have some target.
      return popup.container ?? previous ?? 'body'
    }),
    setOpen(open, options) {
      const element = toElement(options?.trigger)
      const trigger = element && [...popup.triggers].find((each) => each.element === element)
      popup.request(open, { reason: 'imperative-action', trigger })
    },
    getTriggerProps,
    getPositionerProps,
    getPopupProps,
    getArrowProps,
    getBackdropProps,
    triggerRef: refOf(getTriggerProps),
    positionerRef: refOf(getPositionerProps),
    popupRef: refOf(getPopupProps),
    arrowRef: refOf(getArrowProps),
    backdropRef: refOf(getBackdropProps),
  }
}

/** The result of a composable for one trigger. */
export function triggerApi<Kind extends Popup>(
  popup: Kind,
  kind: TriggerKind<Kind>,
  parameters: TriggerSource['options'] & RootRefParameter,
): TriggerReturnValue {
  const trigger = new Trigger(popup, parameters)
  return {
    open: toRef(() => trigger.open),
    disabled: toRef(() => trigger.disabled),
    ...rootSlot(parameters, (external) => kind.props(popup, trigger, external)),
  }
}
