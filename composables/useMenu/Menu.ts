import type { InjectionKey } from 'vue'
import type { PositionDefaults, PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import type { HighlightCause } from '../../src/collection/Collection.js'
import type { PointerType } from '../../src/dom/events.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import { Popup } from '../../src/popup/Popup.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { ComposableSetting, Overlay } from '../../src/popup/sharedOptions.js'
import type { Trigger, TriggerSource } from '../../src/popup/Trigger.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import type { Item } from './Item.js'
import { MenuItems } from './MenuItems.js'
import type { MenuOptions, MenuPopupOptions } from './useMenu.types.js'

export const MENU: InjectionKey<Menu> = Symbol()
export const BAR: InjectionKey<Bar> = Symbol()

export const BESIDE: PositionDefaults = { side: 'inline-end', align: 'start', mayOverlap: true }
const AT_POINT: PositionDefaults = { align: 'start', mayOverlap: true }

/** The reasons with which one menu of a bar gives way to the next. */
const ALONG_BAR = ['trigger-hover', 'list-navigation', 'sibling-open', 'focus-out']

// An app with no submenu and no menubar carries only these two interfaces of them.

/** What a menu needs of the menubar that it is in. */
export interface Bar {
  /** Its one open menu. */
  child?: Menu
  readonly disabled: boolean
  readonly modal: boolean
  readonly element: HTMLElement | undefined
  readonly positionDefaults: PositionDefaults
  add(menu: Menu): void
  triggerProps(menu: Menu, source: TriggerSource): Props
  /** Handles an arrow key across a menu's axis that the menu had no use for. */
  cross(menu: Menu, event: KeyboardEvent, isInward: boolean): void
}

/** What a menu does for the submenus in it. */
export interface SubmenuHost {
  /** Handles an arrow key across the menu's axis, and tells whether it opened or closed a submenu. */
  cross(event: KeyboardEvent, isInward: boolean): boolean
  beforeMove(from: Item | undefined, to: Item | undefined, cause: HighlightCause): void
  hover(item: Item | undefined, event: PointerEvent): void
  afterChildClose(): void
}

export interface MenuSetting extends ComposableSetting<PositionOptions> {
  parent?: Menu
  bar?: Bar
  /** Whether it is a context menu: its trigger is an area, which is neither its name nor a part of it. */
  hasArea?: boolean
}

/** A menu's state, and what follows from its options. `useMenu.ts` lists what it does. */
export class Menu implements AnchoredWidget {
  readonly popup: Popup
  readonly anchoring: Anchoring
  readonly parent?: Menu
  readonly bar?: Bar
  readonly hasArea?: boolean
  readonly overlay?: Overlay
  /** Its one open submenu. */
  child?: Menu
  submenus?: SubmenuHost
  /** The props of the popup part, which win over `options`. */
  popupPart?: MenuPopupOptions
  /** What had focus before it opened. */
  previousFocus?: HTMLElement
  /** Brings back the text selection that there was before it opened. */
  restoreSelection?: () => void
  /** The kind of pointer last used on the tree, or nothing after a key. It is kept on the root. */
  pointerType?: PointerType
  /** Whether focus has gone home ahead of closing. It is kept on the root. */
  isParked?: boolean
  private lazyItems?: MenuItems
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    readonly options: MenuOptions & MenuPopupOptions,
    readonly emit: Emit,
    { parent, bar, hasArea, position, overlay }: MenuSetting,
  ) {
    this.parent = parent
    this.bar = bar
    this.hasArea = hasArea
    this.overlay = overlay
    this.popup = new Popup(options, emit, parent?.popup ?? bar)
    this.anchoring = new Anchoring(position, this)
  }

  get items(): MenuItems {
    return (this.lazyItems ??= new MenuItems({
      getPopup: () => this.popup.view.popup,
      getNavigation: () => ({
        orientation: this.orientation,
        dir: this.popup.dir,
        loop: this.options.loopFocus ?? this.options.loop ?? true,
      }),
      isDisabled: () => this.popup.disabled,
      // Until it is placed, the popup is at the top of the page, and the page would scroll there.
      canReveal: () => this.anchoring.isPlaced || !this.popup.view.positioner,
      isByPointer: () => !!this.root.pointerType,
      beforeMove: (from, to, cause) => this.submenus?.beforeMove(from, to, cause),
      onPick: (event) => this.root.popup.close('item-press', event),
    }))
  }

  get hover() {
    return (this.lazyHover ??= hoverIntentOf(this.popup, (trigger) => this.delayOf(trigger)))
  }

  get root(): Menu {
    return this.parent?.root ?? this
  }

  get orientation() {
    return this.options.orientation ?? 'vertical'
  }

  get highlightsOnHover() {
    return this.options.highlightItemOnHover ?? true
  }

  get isModal() {
    return !this.parent && !this.popup.isHovered && !!(this.options.modal ?? this.bar?.modal)
  }

  get blocksPointer() {
    return !this.popup.isHovered
  }

  get finalFocus() {
    return this.popupPart?.finalFocus ?? this.options.finalFocus
  }

  /** The button that opened it, which also names it. */
  get button() {
    return this.hasArea ? undefined : this.popup.triggerElement
  }

  /** A popup with a filter is a dialog, but traps nothing, and need not host its submenus. */
  get origin() {
    return this.parent?.popup.view.popup
  }

  /** Where focus belongs once it has closed. */
  get home() {
    const { button, previousFocus } = this
    return button?.isConnected ? button : (previousFocus ?? this.popup.triggerElement)
  }

  get instant(): Instant {
    const { reason, event } = this.popup.view.cause ?? {}
    if (this.bar && ALONG_BAR.includes(reason!)) return 'group'
    if (reason === 'escape-key') return 'dismiss'
    const isKeyClick = event?.type === 'click' && !(event as MouseEvent).detail && !this.root.pointerType
    return isKeyClick ? 'click' : undefined
  }

  get positionDefaults(): PositionDefaults | undefined {
    if (this.parent) return { container: this.parent.anchoring.container, ...BESIDE }
    return this.hasArea ? AT_POINT : this.bar?.positionDefaults
  }

  opensOnHover({ options }: TriggerSource) {
    return options.openOnHover ?? this.options.openOnHover ?? !!this.parent
  }

  delayOf(trigger: Trigger) {
    return trigger.options.delay ?? this.options.delay ?? 100
  }

  get closeDelay() {
    return this.popup.trigger?.options.closeDelay ?? this.options.closeDelay ?? 0
  }

  /** Whether a path runs through one of its buttons. */
  isOnButton(path: EventTarget[]) {
    return !this.hasArea && !!this.popup.triggers.on(path)
  }

  attributesOf(slot: Slot) {
    return anchoredAttributes(this, slot)
  }
}
