import { toElement } from '../dom/toElement.js'
import { popupProps } from '../popup/slotProps.js'
import type { TriggerSource } from '../popup/Trigger.js'
import { buttonProps } from '../press/buttonProps.js'
import { createHandlePointerdown } from '../press/lastInput.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { Props, RefTarget } from '../types.js'
import type { DialogCore } from './DialogCore.js'
import type { CloseOptions } from './dialog.types.js'

export function dialogPopupProps(dialog: DialogCore, external: Props) {
  return popupProps(dialog, mergeInto({ role: dialog.role, tabindex: -1 }, external))
}

/** The props of the element that names a dialog, or describes it. */
export function textProps(dialog: DialogCore, slot: 'title' | 'description', external: Props) {
  return mergeInto({ ref: slotRef(dialog.view, slot) }, external)
}

const createHandleClose = (dialog: DialogCore, options: CloseOptions) => (event: MouseEvent) =>
  dialog.popup.request(false, { reason: 'close-press', event, value: options.value })

export function closeProps(dialog: DialogCore, options: CloseOptions, external: Props, tag?: string) {
  const { closeButtons } = dialog
  let rendered: HTMLElement | undefined
  function ref(target: RefTarget) {
    if (target) closeButtons.add((rendered = toElement(target)!))
    else closeButtons.delete(rendered!)
  }
  return buttonProps(options, { ref, onClick: createHandleClose(dialog, options) }, external, tag)
}

/** The attributes that show on a trigger whether its dialog is open. */
export const dialogTriggerAttributes = (dialog: DialogCore, open: boolean) => ({
  'aria-expanded': open,
  'aria-controls': open ? dialog.view.id : undefined,
  'data-popup-open': flag(open),
})

/** A click from a key or from assistive technology has a `detail` of 0. */
const createHandleClick =
  (dialog: DialogCore, toggle: (event: MouseEvent) => void) => (event: MouseEvent) => {
    if (!event?.detail) dialog.pointerType = undefined
    toggle(event)
  }

/** Adds to `own` the props of a button that opens a dialog. */
export function dialogTriggerProps(
  dialog: DialogCore,
  source: TriggerSource,
  toggle: (event: MouseEvent) => void,
  own: Props,
  external: Props,
  tag?: string,
) {
  const { nativeButton, disabled } = source.options
  own.ref = source.ref
  own['aria-haspopup'] = 'dialog'
  own.onPointerdown = createHandlePointerdown(dialog)
  own.onClick = createHandleClick(dialog, toggle)
  return buttonProps({ nativeButton, disabled: disabled || dialog.popup.disabled }, own, external, tag)
}
