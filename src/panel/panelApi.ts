import { getCurrentInstance, toValue, useId } from 'vue'
import type { Popup } from '../popup/Popup.js'
import { mergeInto } from '../props/mergeProps.js'
import { resolver } from '../props/resolver.js'
import type { Props } from '../types.js'
import type { Panel } from './Panel.js'
import type { CloseOptions, PanelReturnValue } from './panel.types.js'
import { closeProps, panelPopupProps, textProps } from './panelProps.js'
import { useAsk } from './useAsk.js'

/** Closes a popup with an answer. As a listener, it gets an event, which must not pass for a yes. */
export const closeWith = (popup: Popup) => (value?: unknown) =>
  void popup.request(false, {
    reason: 'imperative-action',
    value: (value as Event | undefined)?.preventDefault ? undefined : value,
  })

/** What the composables of panels share, and the props of the popup for their own `getPopupProps`. */
export function panelApi<Payload, Answer>(panel: Panel) {
  const { popup } = panel
  const base = getCurrentInstance() && useId()

  /** Until there are elements to link, as on a server, ids stand in for them. */
  const earlyId = (slot: string) =>
    base && popup.open && !popup.presence.isShowing ? `${base}-${slot}` : undefined
  const textResolver = (slot: 'title' | 'description') =>
    resolver((external) => textProps(panel, slot, mergeInto({ id: earlyId(slot) }, external)))

  function popupProps(external: Props) {
    const isNamed = !!external['aria-label']
    const links = {
      'aria-labelledby': isNamed ? undefined : earlyId('title'),
      'aria-describedby': earlyId('description'),
    }
    return panelPopupProps(panel, mergeInto(links, external))
  }

  const result: PanelReturnValue<Payload, Answer> = {
    ask: useAsk(popup) as PanelReturnValue<Payload, Answer>['ask'],
    close: closeWith(popup),
    getTitleProps: textResolver('title'),
    getDescriptionProps: textResolver('description'),
    getCloseProps: resolver(({ value, disabled, nativeButton, ...external }) =>
      closeProps(panel, { value, disabled: toValue(disabled), nativeButton } as CloseOptions, external),
    ) as PanelReturnValue<Payload, Answer>['getCloseProps'],
  }
  return { result, popupProps }
}
