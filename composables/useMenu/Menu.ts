import { onScopeDispose, toValue, watchPostEffect, type InjectionKey } from 'vue'
import { labelBy } from '../../src/dom/labelBy.js'
import { during } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props, Reactive } from '../../src/types.js'
import { isWithin } from '../popup/openPopups.js'
import { Popup, type PlacementDefaults } from '../popup/Popup.js'
import type { Trigger } from '../popup/Trigger.js'
import { checkValues } from './checkValues.js'
import { dragRelease } from './dragRelease.js'
import { holdFocus } from './holdFocus.js'
import { MenuItems } from './MenuItems.js'
import { modality } from './modality.js'
import { returnFocus } from './returnFocus.js'
import type { MenuOptions, MenuPopupOptions } from './useMenu.types.js'

/** The nearest menu. */
export const MENU: InjectionKey<Menu> = Symbol()

/** The menubar that a menu created here belongs to. */
export const BAR: InjectionKey<Bar | undefined> = Symbol()

/** What a menu needs of its menubar. Only this much is in the bundle of an app that has none. */
export interface Bar {
  child?: Menu
  readonly disabled: boolean
  readonly modal: boolean
  readonly vertical: boolean
  readonly element: HTMLElement | undefined
  add(menu: Menu): void
  triggerProps(menu: Menu, getTrigger: () => Trigger): Props
  /** Handles a key that the menu's popup had no use for. */
  leave(menu: Menu, event: KeyboardEvent): void
}

export class Menu extends Popup<Reactive<MenuOptions> & MenuPopupOptions> {
  /** The submenu that is open. */
  child?: Menu
  /** The props of the popup part, which win over `options`. */
  popupPart?: MenuPopupOptions
  /** What had focus before it opened. */
  previousFocus?: HTMLElement
  /** The kind of pointer last used on the tree, or nothing after a key. It is kept on the root. */
  pointerType?: 'mouse' | 'touch' | 'pen'
  /** Whether focus has gone home ahead of closing. */
  isParked = false
  private lazyItems?: MenuItems

  constructor(
    options: Menu['options'],
    emit: Emit,
    readonly parent?: Menu,
    readonly bar?: Bar,
  ) {
    super(options, emit)
    bar?.add(this)
  }

  get items() {
    return (this.lazyItems ??= new MenuItems(this))
  }

  get root(): Menu {
    return this.parent?.root ?? this
  }

  override get open(): boolean {
    return super.open && this.parent?.open !== false
  }

  override get disabled(): boolean {
    return super.disabled || !!(this.parent ?? this.bar)?.disabled
  }

  override get chosenContainer(): Popup['chosenContainer'] {
    return super.chosenContainer ?? this.parent?.chosenContainer
  }

  get orientation() {
    return toValue(this.options.orientation) ?? 'vertical'
  }

  get opensOnHover() {
    return toValue(this.options.openOnHover) ?? !!this.parent
  }

  get delay() {
    return toValue(this.options.delay) ?? 100
  }

  get closeDelay() {
    return toValue(this.options.closeDelay) ?? 0
  }

  /** The element that names the menu. */
  get labelElement() {
    return this.triggerElement
  }

  /** Where focus belongs once the menu has closed. */
  get home() {
    const { triggerElement, previousFocus } = this
    return triggerElement?.isConnected ? triggerElement : previousFocus
  }

  closesOnLeave(path: EventTarget[], visited: boolean): boolean {
    if (!this.parent) return this.hovered
    return isWithin(this.root, path) || (this.hovered && !visited)
  }

  override escape(event: KeyboardEvent) {
    const closed = super.escape(event)
    if (closed && (toValue(this.options.closeParentOnEsc) ?? true)) this.parent?.escape(event)
    return closed
  }

  override placementDefaults(): PlacementDefaults {
    if (this.parent || this.bar?.vertical) return { side: 'inline-end', align: 'start', overlap: true }
    return this.bar ? { align: 'start' } : {}
  }

  override whileMounted() {
    onScopeDispose(() => this.items.set(undefined))
  }

  whileOpen(surface: HTMLElement) {
    takeTurn(this)
    during(
      () => this.items.list,
      (list) => labelBy(list, () => this.labelElement),
    )
    returnFocus(this, surface)
    holdFocus(this, surface)
    dragRelease(this, surface)
    modality(this, surface)
    if (process.env.NODE_ENV !== 'production') watchPostEffect(() => checkValues(this))
  }
}

/** Of the menus in one parent or menubar, one is open at a time. */
function takeTurn(menu: Menu) {
  const owner = menu.parent ?? menu.bar
  if (!owner) return
  owner.child?.request(false, { reason: 'sibling-open', event: menu.view.cause?.event })
  owner.child = menu
  onScopeDispose(() => {
    if (owner.child === menu) owner.child = undefined
    menu.parent?.items.resumeHover()
  })
}
