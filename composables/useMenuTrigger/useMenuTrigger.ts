import { consume, hasShortcutKey } from '../../src/dom/events.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import { hoverListeners, toggleByPress } from '../../src/popup/hoverTrigger.js'
import type { Entry } from '../../src/popup/Popup.js'
import { triggerApi } from '../../src/popup/popupApi.js'
import type { AnyTriggerOptions, TriggerKind, TriggerSource } from '../../src/popup/Trigger.js'
import { claimMousedown, markHandledOnMousedown, wasHandledOnMousedown } from '../../src/press/earlyPress.js'
import { createHandlePointerdown } from '../../src/press/lastInput.js'
import { isNative, pressableProps } from '../../src/press/pressableProps.js'
import { isPressKey, pressByKey } from '../../src/press/pressByKey.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import type { Menu } from '../useMenu/Menu.js'
import { joinParent } from '../useMenu/Submenus.js'
import { findMenu } from '../useMenuItem/useMenuItem.js'
import { expandedAttributes } from './expandedAttributes.js'
import { submenuTrigger } from './submenuTrigger.js'
import type { UseMenuTriggerParameters, UseMenuTriggerReturnValue } from './useMenuTrigger.types.js'

/** One of a menu's triggers, for use in your own component, which then re-renders without its parent. */
export function useMenuTrigger<Payload = unknown>(
  parameters: UseMenuTriggerParameters<Payload> = {},
): UseMenuTriggerReturnValue {
  const options = readParameters<AnyTriggerOptions>(parameters)
  const menu = findMenu(parameters, 'useMenuTrigger')
  return triggerApi(menu, useTriggerKind(menu), options, parameters)
}

/** A submenu's trigger is an item of the parent menu, so the submenu registers with that parent. */
export function useTriggerKind(menu: Menu) {
  if (!menu.parent) return menuTrigger
  joinParent(menu, menu.parent)
  return submenuTrigger
}

function entryFor({ orientation, popup }: Menu, event: KeyboardEvent): Entry | undefined {
  const { key } = event
  // Alt with Down or Up opens a native select too.
  if (hasShortcutKey(event) && !(event.altKey && /Down|Up/.test(key))) return
  const { previous, next } = arrowKeys(orientation, popup.dir)
  if (key === 'ArrowDown' || key === next) return 'first'
  if (key === 'ArrowUp' || key === previous) return 'last'
}

const createHandleMousedown = (menu: Menu, source: TriggerSource) => (event: MouseEvent) => {
  const { trigger } = source
  // A touch waits for `click`, as it may be a scroll.
  if (trigger.disabled || menu.pointerType === 'touch' || !claimMousedown(event, menu.popup.open)) return
  markHandledOnMousedown(trigger.element!, event)
  toggleByPress(menu, trigger, event, 'popup')
}

const createHandleClick = (menu: Menu, source: TriggerSource) => (event: MouseEvent) => {
  const { trigger } = source
  if (wasHandledOnMousedown(trigger.element!, event)) return
  toggleByPress(menu, trigger, event, event?.detail ? 'popup' : 'first')
}

const createHandleKeydown = (menu: Menu, source: TriggerSource) => (event: KeyboardEvent) => {
  const { trigger } = source
  if (event.target !== trigger.element || trigger.disabled) return
  menu.pointerType = undefined
  if (isPressKey(event)) return pressByKey(event, trigger.element)

  // A menubar handles the arrow keys itself.
  const entry = menu.bar ? undefined : entryFor(menu, event)
  if (!entry) return
  consume(event)
  menu.popup.request(true, { reason: 'list-navigation', event, trigger, entry })
}

const attributes = (menu: Menu, open: boolean) => ({
  'data-pressed': flag(open),
  ...expandedAttributes(menu, open),
})

/** The button of a top-level menu. */
export const menuTrigger: TriggerKind<Menu> = {
  attributes,
  props(menu, source, external, tag) {
    const { options } = source
    const own: Props = {
      ref: source.ref,
      'aria-haspopup': 'menu',
      'aria-label': options.label,
      ...attributes(menu, source.open),
      onPointerdown: createHandlePointerdown(menu.root),
      onMousedown: createHandleMousedown(menu, source),
      onClick: createHandleClick(menu, source),
      onKeydown: createHandleKeydown(menu, source),
    }
    if (menu.opensOnHover(source)) Object.assign(own, hoverListeners(menu, source))
    if (menu.bar) mergeInto(own, menu.bar.triggerProps(menu, source))

    const native = isNative(options.nativeButton, tag, true)
    const disabled = !!options.disabled || menu.popup.disabled
    return pressableProps({ native, disabled, focusable: !!menu.bar }, own, external)
  },
}
