import { onScopeDispose, toValue, watchPostEffect, type InjectionKey } from 'vue'
import { labelBy } from '../../src/dom/labelBy.js'
import { during } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props, Reactive } from '../../src/types.js'
import { Popup, type PlacementDefaults } from '../popup/Popup.js'
import type { TriggerSource } from '../popup/Trigger.js'
import { checkValues } from './checkValues.js'
import { dragRelease } from './dragRelease.js'
import { holdFocus } from './holdFocus.js'
import { MenuItems } from './MenuItems.js'
import { modality } from './modality.js'
import { returnFocus } from './returnFocus.js'
import type { Submenus } from './Submenus.js'
import type { MenuOptions, MenuPopupOptions } from './useMenu.types.js'

/** The nearest menu. */
export const MENU: InjectionKey<Menu> = Symbol()

/** The menubar that a menu created here belongs to. */
export const BAR: InjectionKey<Bar | undefined> = Symbol()

/** What a menu needs of the menu or menubar that it is in. An app that has neither carries only this much. */
export interface Owner {
  readonly placement: PlacementDefaults
  whileOpen(menu: Menu): void
  /** Handles an arrow key across the menu's axis that the menu had no use for. */
  leave(menu: Menu, event: KeyboardEvent, isInward: boolean): void
  closesOnLeave?(menu: Menu, path: EventTarget[], visited: boolean): boolean
  afterEscape?(menu: Menu, event: KeyboardEvent): void
}

export interface Bar extends Owner {
  readonly disabled: boolean
  readonly modal: boolean
  readonly element: HTMLElement | undefined
  add(menu: Menu): void
  triggerProps(menu: Menu, source: TriggerSource): Props
}

export class Menu extends Popup<Reactive<MenuOptions> & MenuPopupOptions> {
  submenus?: Submenus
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

  get owner(): Owner | undefined {
    return this.parent?.submenus ?? this.bar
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
    return this.owner?.closesOnLeave?.(this, path, visited) ?? this.hovered
  }

  override escape(event: KeyboardEvent) {
    const closed = super.escape(event)
    if (closed) this.owner?.afterEscape?.(this, event)
    return closed
  }

  override get placementDefaults() {
    return this.owner?.placement
  }

  override whileMounted() {
    onScopeDispose(() => this.items.set(undefined))
  }

  whileOpen(surface: HTMLElement) {
    this.owner?.whileOpen(this)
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
