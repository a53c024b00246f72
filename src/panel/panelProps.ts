import { pointerTypeOf } from '../dom/events.js'
import { toElement } from '../dom/toElement.js'
import { popupProps } from '../popup/slotProps.js'
import type { TriggerSource } from '../popup/Trigger.js'
import { buttonProps } from '../press/buttonProps.js'
import { flag } from '../props/flag.js'
import { mergeInto } from '../props/mergeProps.js'
import { slotRef } from '../props/slotRef.js'
import type { Props, RefTarget } from '../types.js'
import type { Panel } from './Panel.js'
import type { CloseOptions } from './panel.types.js'

export function panelPopupProps(panel: Panel, external: Props) {
  return popupProps(panel, mergeInto({ role: panel.role, tabindex: -1 }, external))
}

/** The props of the element that names a panel, or describes it. */
export function textProps(panel: Panel, slot: 'title' | 'description', external: Props) {
  return mergeInto({ ref: slotRef(panel.view, slot) }, external)
}

const createHandleClose = (panel: Panel, options: CloseOptions) => (event: MouseEvent) =>
  panel.popup.request(false, { reason: 'close-press', event, value: options.value })

export function closeProps(panel: Panel, options: CloseOptions, external: Props, tag?: string) {
  const { closers } = panel
  let rendered: HTMLElement | undefined
  function ref(target: RefTarget) {
    if (target) closers.add((rendered = toElement(target)!))
    else closers.delete(rendered!)
  }
  return buttonProps(options, { ref, onClick: createHandleClose(panel, options) }, external, tag)
}

/** What a button says of the panel that it opens. */
export const panelTriggerAttributes = (panel: Panel, open: boolean) => ({
  'aria-expanded': open,
  'aria-controls': open ? panel.view.id : undefined,
  'data-popup-open': flag(open),
})

const createHandlePointerdown = (panel: Panel) => (event: PointerEvent) =>
  (panel.pointerType = pointerTypeOf(event))

/** Keys and assistive technology click with a count of 0. */
const createHandleClick = (panel: Panel, toggle: (event: MouseEvent) => void) => (event: MouseEvent) => {
  if (!event?.detail) panel.pointerType = undefined
  toggle(event)
}

/** Completes `own` as the button that opens a panel. */
export function panelTriggerProps(
  panel: Panel,
  source: TriggerSource,
  toggle: (event: MouseEvent) => void,
  own: Props,
  external: Props,
  tag?: string,
) {
  const { nativeButton, disabled } = source.options
  own.ref = source.ref
  own['aria-haspopup'] = 'dialog'
  own.onPointerdown = createHandlePointerdown(panel)
  own.onClick = createHandleClick(panel, toggle)
  return buttonProps({ nativeButton, disabled: disabled || panel.popup.disabled }, own, external, tag)
}
