import { computed } from 'vue'
import { consume, hasShortcutKey, isTouch } from '../../src/dom/events.js'
import { arrowKeys } from '../../src/navigation/arrowKeys.js'
import type { TriggerSource } from '../../src/popup/Trigger.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { rootSlot } from '../../src/props/resolver.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { asHandle } from '../../src/reactivity/context.js'
import { enclose } from '../../src/reactivity/enclosure.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { BAR, type Menu } from '../useMenu/Menu.js'
import { Menubar } from './Menubar.js'
import type { MenubarOptions, UseMenubarParameters, UseMenubarReturnValue } from './useMenubar.types.js'

/** A row of menus with one tab stop. Give the result to each `useMenu` as `menubar`. */
export function useMenubar(parameters: UseMenubarParameters = {}): UseMenubarReturnValue {
  const bar = provideMenubar(readParameters<MenubarOptions>(parameters))
  const result = {
    hasSubmenuOpen: computed(() => bar.hasSubmenuOpen),
    ...rootSlot(parameters, (external) => menubarProps(bar, external)),
  }
  return asHandle(result, BAR, bar)
}

/** Makes a menubar, which the `MenuRoot`s below join. */
export function provideMenubar(options: MenubarOptions) {
  const bar = Object.assign(new Menubar(options), {
    triggerProps: (menu: Menu, source: TriggerSource): Props => triggerProps(bar, menu, source),
  })
  enclose(BAR, bar)
  return bar
}

const createHandleFocus = (bar: Menubar, menu: Menu) => () => bar.list.highlight.set(menu)

const createHandleKeydown = (bar: Menubar, menu: Menu) => (event: KeyboardEvent) => {
  if (hasShortcutKey(event) && event.key.startsWith('Arrow')) return
  const { popup } = menu
  const { out, into } = arrowKeys(bar.orientation, bar.dir)

  if (event.key === into || (event.key === out && !bar.isVertical)) {
    const entry = event.key === into ? 'first' : 'last'
    popup.request(true, { reason: 'list-navigation', event, trigger: popup.trigger, entry })
    return consume(event)
  }
  // Space presses the trigger, even in the middle of a word.
  if (event.key === ' ') return
  bar.list.highlight.set(menu)
  if ((popup.open && bar.travel(menu, event)) || bar.list.navigate(event)) consume(event)
}

/** Once one menu is open, hovering switches to another. */
const createHandlePointerenter =
  (bar: Menubar, menu: Menu, source: TriggerSource) => (event: PointerEvent) => {
    if (isTouch(event) || !bar.child || bar.child === menu || source.trigger.disabled) return
    menu.pointerType = 'mouse'
    bar.switchTo(menu, { reason: 'trigger-hover', event, entry: 'popup' })
  }

/** The extra props of a menu's trigger in a menubar. */
function triggerProps(bar: Menubar, menu: Menu, source: TriggerSource) {
  return {
    ref: bar.list.registry.refFor(menu),
    role: 'menuitem',
    tabindex: bar.tabStop.isOn(menu) ? 0 : -1,
    onFocus: createHandleFocus(bar, menu),
    onKeydown: createHandleKeydown(bar, menu),
    onPointerenter: createHandlePointerenter(bar, menu, source),
  }
}

export function menubarProps(bar: Menubar, external: Props) {
  const own = {
    ref: useForkRef(bar.root),
    role: 'menubar',
    dir: bar.options.dir,
    'aria-orientation': bar.orientation,
    'data-orientation': bar.orientation,
    'data-has-submenu-open': flag(bar.hasSubmenuOpen),
    'data-modal': flag(bar.modal),
    'data-disabled': flag(bar.disabled),
  }
  return mergeInto(own, external)
}
