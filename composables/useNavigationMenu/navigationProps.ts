import { toRaw } from 'vue'
import { hiddenUnless, openAttributes } from '../../src/presence/presenceAttributes.js'
import { hoverListeners, toggleByPress } from '../../src/popup/hoverTrigger.js'
import { popupProps, slotProps } from '../../src/popup/slotProps.js'
import type { Trigger } from '../../src/popup/Trigger.js'
import { buttonProps } from '../../src/press/buttonProps.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { Navigation } from './Navigation.js'
import {
  createHandleContentKeydown,
  createHandleListKeydown,
  createHandleTriggerKeydown,
} from './navigationKeys.js'
import type { NavigationLinkOptions } from './useNavigationMenu.types.js'

const createHandleClick = (menu: Navigation, trigger: Trigger) => (event: MouseEvent) =>
  toggleByPress(menu, trigger, event, 'popup')

/** Unlike other popups, a navigation menu moves to the hovered trigger even if it was opened by a press. */
const createHandlePointerenter = (menu: Navigation, trigger: Trigger) => (event: PointerEvent) =>
  menu.hover.arrive(trigger, event)

const createHandleLinkClick = (menu: Navigation) => (event: MouseEvent) => {
  for (let each: Navigation | undefined = menu; each; each = each.parent)
    each.popup.close('link-press', event)
}

export const isItemOpen = (menu: Navigation, value: unknown) =>
  menu.set.presences.isOpen(toRaw(value)) && menu.popup.open

export const navigationProps = ({ popup, orientation }: Navigation, external: Props) =>
  mergeInto({ 'data-open': flag(popup.open), 'data-orientation': orientation }, external)

export const navigationListProps = (menu: Navigation, external: Props) =>
  navigationProps(menu, mergeInto({ onKeydown: createHandleListKeydown(menu) }, external))

export function navigationTriggerProps(menu: Navigation, trigger: Trigger, external: Props, tag?: string) {
  const { options, disabled } = trigger
  const open = isItemOpen(menu, options.value)
  const own = mergeInto({ ref: trigger.ref }, menu.set.controlProps(toRaw(options.value)))
  Object.assign(own, {
    'aria-expanded': open,
    'data-popup-open': flag(open),
    'data-pressed': flag(open),
    ...hoverListeners(menu, trigger),
    onPointerenter: createHandlePointerenter(menu, trigger),
    onClick: createHandleClick(menu, trigger),
    onKeydown: createHandleTriggerKeydown(menu, trigger),
  })
  return buttonProps(
    { disabled, nativeButton: options.nativeButton, focusableWhenDisabled: true },
    own,
    external,
    tag,
  )
}

export const navigationIconProps = (menu: Navigation, value: unknown, external: Props) =>
  mergeInto({ 'aria-hidden': true, 'data-popup-open': flag(isItemOpen(menu, value)) }, external)

/** Content is taken out of the layout during its exit animation, so that the next content can take its place. */
const LEAVING = { position: 'absolute', top: 0, insetInlineStart: 0 }

export function navigationContentProps(menu: Navigation, value: unknown, external: Props, hasPlace = true) {
  const { set, view } = menu
  const key = toRaw(value)
  const mounted = set.presences.isMounted(key) && hasPlace
  const own = {
    ...set.panelProps(key),
    ...openAttributes(isItemOpen(menu, key)),
    'data-activation-direction': mounted ? view.direction : undefined,
    ...hiddenUnless(mounted, mounted && !set.presences.isOpen(key) ? { ...LEAVING } : {}),
    onKeydown: createHandleContentKeydown(menu),
  }
  return mergeInto(own, external)
}

export function navigationLinkProps(
  menu: Navigation,
  { active, closeOnClick }: NavigationLinkOptions,
  external: Props,
) {
  // `aria-current` is left out when the link is not active. An `undefined` value would erase the one that a router's
  // link sets.
  const own = mergeInto({}, active && { 'aria-current': 'page', 'data-active': '' })
  return mergeInto(mergeInto(own, closeOnClick && { onClick: createHandleLinkClick(menu) }), external)
}

export function navigationPopupProps(menu: Navigation, external: Props) {
  const own = { tabindex: -1, ...menu.set.labelProps(menu.view.shown, external) }
  return popupProps(menu, mergeInto(own, external))
}

export const navigationViewportProps = (menu: Navigation, external: Props) =>
  slotProps(menu, 'viewport', {}, external)
