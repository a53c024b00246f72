import { onScopeDispose, shallowReactive, shallowRef } from 'vue'
import type { PositionDefaults } from '../../src/anchor/anchor.types.js'
import { ItemList } from '../../src/collection/ItemList.js'
import { useTabStop } from '../../src/collection/rovingFocus.js'
import { directionOf } from '../../src/dom/elements.js'
import { focus } from '../../src/dom/focus.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { Typeahead } from '../../src/navigation/Typeahead.js'
import type { Change } from '../../src/popup/Popup.js'
import { BESIDE, type Bar, type Menu } from '../useMenu/Menu.js'
import type { MenubarOptions } from './useMenubar.types.js'

const BELOW: PositionDefaults = { align: 'start' }

/** A list of menus with a roving tab stop. One of the menus may be open. */
export class Menubar implements Omit<Bar, 'triggerProps'> {
  child?: Menu
  readonly root = shallowRef<HTMLElement>()
  readonly list: ItemList<Menu> = new ItemList({
    getRoot: () => this.element,
    getLayout: (order) =>
      lineLayout(order, { orientation: this.orientation, dir: this.dir, pageSize: PAGE_SIZE }),
    getEdge: () => ((this.options.loopFocus ?? this.options.loop ?? true) ? 'wrap' : 'stop'),
    typeahead: new Typeahead((menu) => this.list.textOf(menu)),
    dropsRemoved: true,
  })
  /** Before any trigger has an element, as on a server, the first menu has the tab stop. */
  readonly tabStop = useTabStop(this.list.highlight, () => {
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

  /** Switches from an open menu to the one that a key leads to. Returns false if the key leads nowhere. */
  travel(from: Menu, event: KeyboardEvent) {
    const { list } = this
    const move = list.moveFor(event)
    if (!move) return false

    list.highlight.set(from)
    const target = list.targetOf(move) as Menu | undefined
    if (target && target !== from) {
      target.pointerType = undefined
      this.switchTo(target, { reason: 'list-navigation', event, entry: 'first' })
    }
    return true
  }

  switchTo(menu: Menu, change: Change) {
    if (this.child?.popup.close('sibling-open', change.event) === false) return
    // If this menu is disabled, or the app cancels its opening, focus stays on its trigger.
    focus(menu.button, !!menu.pointerType)
    menu.popup.request(true, { ...change, trigger: menu.popup.trigger })
  }
}
