import { getCurrentInstance, toValue, useId } from 'vue'
import type { Popup } from '../popup/Popup.js'
import { mergeInto } from '../props/mergeProps.js'
import { resolver } from '../props/resolver.js'
import type { Props } from '../types.js'
import type { DialogCore } from './DialogCore.js'
import type { CloseOptions, DialogCoreReturnValue } from './dialog.types.js'
import { closeProps, dialogPopupProps, textProps } from './dialogProps.js'
import { useAsk } from './useAsk.js'

/** Makes `close(answer)`. When it is used as a listener, it gets an event, which must not count as a truthy answer. */
export const closeWith = (popup: Popup) => (value?: unknown) =>
  void popup.request(false, {
    reason: 'imperative-action',
    value: (value as Event | undefined)?.preventDefault ? undefined : value,
  })

/**
 * The result members that `useDialog`, `useDrawer` and `usePopover` share, and `popupProps` for their `getPopupProps`.
 */
export function dialogCoreApi<Payload, Answer>(dialog: DialogCore) {
  const { popup } = dialog
  const base = getCurrentInstance() && useId()

  /** A generated id that links the popup to its title or description before the elements exist, as on a server. */
  const earlyId = (slot: string) =>
    base && popup.open && !popup.presence.isShowing ? `${base}-${slot}` : undefined
  const textResolver = (slot: 'title' | 'description') =>
    resolver((external) => textProps(dialog, slot, mergeInto({ id: earlyId(slot) }, external)))

  function popupProps(external: Props) {
    const isNamed = !!external['aria-label']
    const links = {
      'aria-labelledby': isNamed ? undefined : earlyId('title'),
      'aria-describedby': earlyId('description'),
    }
    return dialogPopupProps(dialog, mergeInto(links, external))
  }

  const result: DialogCoreReturnValue<Payload, Answer> = {
    ask: useAsk(popup) as DialogCoreReturnValue<Payload, Answer>['ask'],
    close: closeWith(popup),
    getTitleProps: textResolver('title'),
    getDescriptionProps: textResolver('description'),
    getCloseProps: resolver(({ value, disabled, nativeButton, ...external }) =>
      closeProps(dialog, { value, disabled: toValue(disabled), nativeButton } as CloseOptions, external),
    ) as DialogCoreReturnValue<Payload, Answer>['getCloseProps'],
  }
  return { result, popupProps }
}
