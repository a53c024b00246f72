import { slotProps } from '../../src/popup/slotProps.js'
import { buttonProps, type ButtonOptions } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto, mergeProps } from '../../src/props/mergeProps.js'
import { slotRef } from '../../src/props/slotRef.js'
import type { Props } from '../../src/types.js'
import type { Toaster } from './Toaster.js'
import type { ToastItem } from './ToastItem.js'
import type { ToastRootOptions } from './useToast.types.js'

export function toastViewportProps(toaster: Toaster, external: Props) {
  const own = {
    ref: slotRef(toaster.view, 'viewport', () => (toaster.hasOwnAriaLive = !!external['aria-live'])),
    role: 'region',
    tabindex: -1,
    'aria-label': toaster.config?.messages.notifications ?? 'Notifications',
    // The announcer speaks the toasts. The attribute is still needed, as other libraries' modals spare elements with it.
    'aria-live': 'off',
    'aria-relevant': 'additions text',
    'aria-keyshortcuts': 'F6',
    'data-expanded': flag(toaster.isExpanded),
  }
  return mergeInto(own, external)
}

export function toastRootProps(item: ToastItem, options: ToastRootOptions, external: Props) {
  const ref = () => (item.swipeDirections = options.swipeDirection)
  // `pointer-events` keeps the toast usable when another library's modal has turned them off for the page.
  const own = { tabindex: 0, 'aria-modal': false, style: { pointerEvents: 'auto' } }
  return slotProps(item, 'popup', own, mergeInto({ ref }, external))
}

export const contentState = (item: ToastItem) => ({
  expanded: item.owner.isExpanded,
  behind: item.ahead.length > 0,
})

export function toastContentProps(item: ToastItem, external: Props) {
  const { expanded, behind } = contentState(item)
  return mergeInto(
    { ref: slotRef(item.view, 'content'), 'data-expanded': flag(expanded), 'data-behind': flag(behind) },
    external,
  )
}

export const toastTextProps = (item: ToastItem, slot: 'title' | 'description', external: Props) =>
  mergeInto({ ref: slotRef(item.view, slot), 'data-type': item.toast.type }, external)

const createHandleClose = (item: ToastItem) => () => item.close()

export const toastCloseProps = (item: ToastItem, options: ButtonOptions, external: Props, tag?: string) =>
  buttonProps(
    options,
    { ref: slotRef(item.view, 'close'), 'data-type': item.toast.type, onClick: createHandleClose(item) },
    external,
    tag,
  )

export function toastActionProps(item: ToastItem, options: ButtonOptions, external: Props, tag?: string) {
  const { disabled, ...given } = { ...item.toast.actionProps, children: undefined }
  const traits = { nativeButton: options.nativeButton, disabled: options.disabled || !!disabled }
  // Ignore clicks during the exit, or a double click would run an action such as Undo twice.
  const onClickCapture = (event: Event) => item.isClosing && event.stopImmediatePropagation()
  return buttonProps(
    traits,
    { 'data-type': item.toast.type, onClickCapture },
    mergeProps(external, given),
    tag,
  )
}
