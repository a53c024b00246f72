import { onScopeDispose, shallowReactive, shallowRef } from 'vue'
import type { PositionDefaults } from '../../src/anchor/anchor.types.js'
import { Collection } from '../../src/collection/Collection.js'
import { elementOrder } from '../../src/collection/elementOrder.js'
import { Registry } from '../../src/collection/Registry.js'
import { useTabStop } from '../../src/collection/rovingFocus.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import { directionOf } from '../../src/dom/elements.js'
import { focus } from '../../src/dom/focus.js'
import type { Change } from '../../src/popup/Popup.js'
import { BESIDE, type Bar, type Menu } from '../useMenu/Menu.js'
import type { MenubarOptions } from './useMenubar.types.js'

const BELOW: PositionDefaults = { align: 'start' }

/** A collection of menus with roving focus, of which one may be open. */
export class Menubar implements Omit<Bar, 'triggerProps'> {
  child?: Menu
  readonly root = shallowRef<HTMLElement>()
  readonly registry: Registry<Menu> = new Registry((menu) => this.collection.release(menu))
  readonly collection = new Collection<Menu>({
    order: elementOrder(this.registry, () => this.element),
    typeahead: new Typeahead(),
    elementOf: (menu) => this.registry.elementOf(menu),
    getNavigation: () => ({
      orientation: this.orientation,
      dir: this.dir,
      loop: this.options.loopFocus ?? this.options.loop ?? true,
    }),
  })
  /** Before any trigger has rendered, as on a server, it is the first menu's. */
  readonly tabStop = useTabStop(this.collection, () => {
    const menus = [...this.menus]
    return menus.find(({ button }) => button) ?? menus[0]
  })
  private readonly menus = shallowReactive(new Set<Menu>())

  constructor(readonly options: MenubarOptions) {}

  get element() {
    return this.root.value
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  get isVertical() {
    return this.orientation === 'vertical'
  }

  get dir() {
    return this.options.dir ?? directionOf(this.element!)
  }

  get disabled() {
    return !!this.options.disabled
  }

  get modal() {
    return !!this.options.modal
  }

  get hasSubmenuOpen() {
    return [...this.menus].some(({ popup }) => popup.open)
  }

  get positionDefaults() {
    return this.isVertical ? BESIDE : BELOW
  }

  add(menu: Menu) {
    this.menus.add(menu)
    onScopeDispose(() => this.menus.delete(menu), true)
  }

  cross(menu: Menu, event: KeyboardEvent, isInward: boolean) {
    if (!this.isVertical) this.travel(menu, event)
    else if (!isInward) menu.popup.close('list-navigation', event)
  }

  /** Takes an open menu along the bar, and tells whether the key was one for that. */
  travel(from: Menu, event: KeyboardEvent) {
    const { collection } = this
    const move = collection.moveFor(event)
    if (!move) return false

    collection.set(from)
    const target = collection.targetOf(move)
    if (target && target !== from) {
      target.pointerType = undefined
      this.switchTo(target, { reason: 'list-navigation', event, entry: 'first' })
    }
    return true
  }

  switchTo(menu: Menu, change: Change) {
    if (this.child?.popup.close('sibling-open', change.event) === false) return
    // If this menu is disabled, or refuses, focus is left on its trigger.
    focus(menu.button, !!menu.pointerType)
    menu.popup.request(true, { ...change, trigger: menu.popup.trigger })
  }
}
