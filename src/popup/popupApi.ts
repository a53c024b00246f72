import { computed } from 'vue'
import { toElement } from '../dom/toElement.js'
import { rootSlot } from '../props/resolver.js'
import type { RootRefParameter } from '../types.js'
import type { Popup } from './Popup.js'
import type { PopupActions, PopupReturnValue, TriggerReturnValue } from './popup.types.js'
import { Trigger, type AnyTriggerOptions, type TriggerKind } from './Trigger.js'

export const actionsOf = (popup: Popup): PopupActions => ({
  close: () => void popup.close('imperative-action'),
  unmount: () => popup.presence.finishExit(),
})

/** The state and actions in the result of every popup's composable. */
export function popupApi<Payload>(popup: Popup) {
  const setOpen: PopupReturnValue<Payload>['setOpen'] = (open, options) => {
    const element = toElement(options?.trigger)
    popup.request(open, { reason: 'imperative-action', trigger: element && popup.triggers.on([element]) })
  }

  return {
    open: computed(() => popup.open),
    mounted: computed(() => popup.presence.mounted),
    payload: computed(() => popup.view.payload as Payload | undefined),
    setOpen,
    ...actionsOf(popup),
  }
}

/** The result of a composable for one trigger. */
export function triggerApi<Widget extends { popup: Popup }>(
  widget: Widget,
  kind: TriggerKind<Widget>,
  options: AnyTriggerOptions,
  refs: RootRefParameter,
): TriggerReturnValue {
  const trigger = new Trigger(widget.popup.triggers, options)
  return {
    open: computed(() => trigger.open),
    disabled: computed(() => trigger.disabled),
    ...rootSlot(refs, (external) => kind.props(widget, trigger, external)),
  }
}
