import { computed, onScopeDispose, shallowReactive, shallowRef, toValue } from 'vue'
import { directionOf, textOf } from '../../src/dom/elements.js'
import { consume, isTouch } from '../../src/dom/events.js'
import { focus } from '../../src/dom/focus.js'
import { elementSequence } from '../../src/navigation/elementSequence.js'
import { arrowKeys, moveFor } from '../../src/navigation/keys.js'
import { findTarget } from '../../src/navigation/sequence.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import type { Props, Reactive } from '../../src/types.js'
import type { Change, PlacementDefaults } from '../popup/Popup.js'
import type { TriggerSource } from '../popup/Trigger.js'
import type { Bar, Menu } from '../useMenu/Menu.js'
import { takeTurn } from '../useMenu/takeTurn.js'
import type { MenubarOptions } from './useMenubar.types.js'

const stopAt = (menu: Menu) => ({
  menu,
  element: menu.triggerElement,
  label: textOf(menu.triggerElement),
})

export class Menubar implements Bar {
  child?: Menu
  private readonly root = shallowRef<HTMLElement>()
  private readonly menus = shallowReactive(new Set<Menu>())
  private readonly lastFocused = shallowRef<Menu>()
  private readonly typeahead = new Typeahead()

  /** Before any trigger has rendered, as on a server, it is the first menu's. */
  private readonly tabStop = computed(() => {
    const candidates = [this.lastFocused.value, ...this.menus].filter((menu) => this.menus.has(menu!))
    return candidates.find((menu) => menu!.triggerElement) ?? candidates[0]
  })

  private readonly sequence = elementSequence(
    () => this.element,
    (element) => {
      const menu = [...this.menus].find((each) => each.triggerElement === element)
      return menu && stopAt(menu)
    },
  )

  constructor(private readonly options: Reactive<MenubarOptions>) {}

  get element() {
    return this.root.value
  }

  get orientation() {
    return toValue(this.options.orientation) ?? 'horizontal'
  }

  get placement(): PlacementDefaults {
    return this.vertical ? { side: 'inline-end', align: 'start', overlap: true } : { align: 'start' }
  }

  private get vertical() {
    return this.orientation === 'vertical'
  }

  get disabled() {
    return !!toValue(this.options.disabled)
  }

  get modal() {
    return !!toValue(this.options.modal)
  }

  get hasSubmenuOpen() {
    return [...this.menus].some((menu) => menu.open)
  }

  private get dir() {
    return toValue(this.options.dir) ?? directionOf(this.element!)
  }

  add(menu: Menu) {
    this.menus.add(menu)
    onScopeDispose(() => this.menus.delete(menu), true)
  }

  whileOpen(menu: Menu) {
    takeTurn(menu, this)
  }

  props(external: Props) {
    const own = {
      ref: useForkRef(this.root),
      role: 'menubar',
      dir: toValue(this.options.dir),
      'aria-orientation': this.orientation,
      'data-orientation': this.orientation,
      'data-has-submenu-open': flag(this.hasSubmenuOpen),
      'data-modal': flag(this.modal),
      'data-disabled': flag(this.disabled),
    }
    return mergeInto(own, external)
  }

  triggerProps(menu: Menu, source: TriggerSource) {
    return {
      role: 'menuitem',
      tabindex: this.tabStop.value === menu ? 0 : -1,
      onFocus: () => (this.lastFocused.value = menu),
      onKeydown: (event: KeyboardEvent) => this.handleTriggerKey(menu, event),
      onPointerenter: (event: PointerEvent) => {
        if (isTouch(event) || !this.child || this.child === menu || source.trigger.disabled) return
        menu.pointerType = 'mouse'
        this.switchTo(menu, { reason: 'trigger-hover', event, entry: 'popup' })
      },
    }
  }

  leave(menu: Menu, event: KeyboardEvent, isInward: boolean) {
    if (!this.vertical) this.travel(menu, event)
    else if (!isInward) menu.request(false, { reason: 'list-navigation', event })
  }

  private handleTriggerKey(menu: Menu, event: KeyboardEvent) {
    const { out, into } = arrowKeys(this.orientation, this.dir)
    if (event.key === into || (event.key === out && !this.vertical)) {
      consume(event)
      const entry = event.key === into ? 'first' : 'last'
      menu.request(true, { reason: 'list-navigation', event, trigger: menu.trigger.value, entry })
    } else if (event.key !== ' ' && this.typeahead.accepts(event)) {
      consume(event)
      focus(this.typeahead.find(this.sequence, stopAt(menu), event.key)?.element)
    } else {
      this.travel(menu, event)
    }
  }

  /** Moves along the bar, and takes an open menu along. */
  private travel(from: Menu, event: KeyboardEvent) {
    const move = moveFor(event, this.orientation, this.dir)
    if (!move) return
    consume(event)
    const target = findTarget(this.sequence, stopAt(from), move, toValue(this.options.loop) ?? true)
    if (!target || target.menu === from) return

    target.menu.pointerType = undefined
    if (from.open) this.switchTo(target.menu, { reason: 'list-navigation', event, entry: 'first' })
    else focus(target.element)
  }

  private switchTo(menu: Menu, change: Change) {
    if (this.child?.request(false, { reason: 'sibling-open', event: change.event }) === false) return
    // If this menu is disabled, or refuses, focus is left on its trigger.
    focus(menu.triggerElement, !!menu.pointerType)
    menu.request(true, { ...change, trigger: menu.trigger.value })
  }
}
