import type { InjectionKey } from 'vue'
import type { PositionDefaults, PositionOptions } from '../../src/anchor/anchor.types.js'
import { Anchoring } from '../../src/anchor/Anchoring.js'
import type { HighlightCause } from '../../src/collection/Highlight.js'
import type { PointerType } from '../../src/dom/events.js'
import type { HoverIntent } from '../../src/hover/HoverIntent.js'
import { lineLayout, PAGE_SIZE } from '../../src/navigation/lineLayout.js'
import { anchoredAttributes, type AnchoredWidget } from '../../src/popup/anchored/anchoredProps.js'
import { hoverIntentOf } from '../../src/popup/hoverTrigger.js'
import { canRevealIn } from '../../src/popup/listPopup.js'
import { Popup } from '../../src/popup/Popup.js'
import type { Instant, Slot } from '../../src/popup/popup.types.js'
import type { ComposableSetting, AddRootProps } from '../../src/popup/sharedOptions.js'
import type { Trigger, TriggerSource } from '../../src/popup/Trigger.js'
import type { Emit } from '../../src/reactivity/emit.js'
import type { Props } from '../../src/types.js'
import type { Item } from './Item.js'
import { MenuContent } from './MenuContent.js'
import type { MenuOptions, MenuPopupOptions } from './useMenu.types.js'

export const MENU: InjectionKey<Menu> = Symbol()
export const BAR: InjectionKey<Bar> = Symbol()

export const BESIDE: PositionDefaults = { side: 'inline-end', align: 'start', mayOverlap: true }
const AT_POINT: PositionDefaults = { align: 'start', mayOverlap: true }

/** The reasons with which one menu of a menubar closes and the next one opens. */
const ALONG_BAR = ['trigger-hover', 'list-navigation', 'sibling-open', 'focus-out']

// A menu knows menubars and submenus only by these two interfaces, so an app that has neither does not bundle them.

/** What a menu needs of the menubar that it is in. */
export interface Bar {
  /** The menubar's open menu. */
  child?: Menu
  readonly disabled: boolean
  readonly modal: boolean
  readonly element: HTMLElement | undefined
  readonly positionDefaults: PositionDefaults
  add(menu: Menu): void
  triggerProps(menu: Menu, source: TriggerSource): Props
  /** Handles an arrow key that points across a menu's axis, if the menu did not use it. */
  cross(menu: Menu, event: KeyboardEvent, isInward: boolean): void
}

/** What a menu does for the submenus in it. */
export interface SubmenuHost {
  /** Handles an arrow key that points across the menu's axis. Returns true if a submenu opened or closed. */
  cross(event: KeyboardEvent, isInward: boolean): boolean
  beforeMove(from: Item | undefined, to: Item | undefined, cause: HighlightCause): void
  hover(item: Item | undefined, event: PointerEvent): void
  afterChildClose(): void
}

export interface MenuSetting extends ComposableSetting<PositionOptions> {
  parent?: Menu
  bar?: Bar
  /** True for a context menu. Its trigger is an area, which does not name the menu and does not count as inside it. */
  hasArea?: boolean
}

/** A menu's state, and what follows from its options. `useMenu.ts` lists what it does. */
export class Menu implements AnchoredWidget {
  readonly popup: Popup
  readonly anchoring: Anchoring
  readonly parent?: Menu
  readonly bar?: Bar
  readonly hasArea?: boolean
  readonly addRootProps?: AddRootProps
  /** The open submenu. */
  child?: Menu
  submenus?: SubmenuHost
  /** The props of the popup part, which win over `options`. */
  popupPart?: MenuPopupOptions
  /** The element that had focus before the menu opened. */
  previousFocus?: HTMLElement
  /** Restores the text selection that the page had before the menu opened. */
  restoreSelection?: () => void
  /** The kind of pointer last used on the menu or its submenus, or `undefined` after a key. Only the root menu has it. */
  pointerType?: PointerType
  /** True while focus has returned to the trigger before the menu closes. Only the root menu has it. */
  hasReturnedFocusEarly?: boolean
  private lazyContent?: MenuContent
  private lazyHover?: HoverIntent<Trigger>

  constructor(
    readonly options: MenuOptions & MenuPopupOptions,
    readonly emit: Emit,
    { parent, bar, hasArea, position, addRootProps }: MenuSetting,
  ) {
    this.parent = parent
    this.bar = bar
    this.hasArea = hasArea
    this.addRootProps = addRootProps
    this.popup = new Popup(options, emit, parent?.popup ?? bar)
    this.anchoring = new Anchoring(position, this)
  }

  get content(): MenuContent {
    return (this.lazyContent ??= new MenuContent({
      getRoot: () => this.popup.view.popup,
      getLayout: (order) =>
        lineLayout(order, { orientation: this.orientation, dir: this.popup.dir, pageSize: PAGE_SIZE }),
      getEdge: () => ((this.options.loopFocus ?? this.options.loop ?? true) ? 'wrap' : 'stop'),
      isDisabled: () => this.popup.disabled,
      canReveal: () => canRevealIn(this),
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

  /** The button that opened the menu, and that names it. */
  get button() {
    return this.hasArea ? undefined : this.popup.triggerElement
  }

  /** A submenu is teleported to where its parent is. A parent with a filter has `role="dialog"`, but traps no focus. */
  get origin() {
    return this.parent?.popup.view.popup
  }

  /** The element that takes focus when the menu closes. */
  get returnFocusTarget() {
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

  /** Whether an event's path goes through one of the menu's buttons. */
  isOnButton(path: EventTarget[]) {
    return !this.hasArea && !!this.popup.triggers.on(path)
  }

  attributesOf(slot: Slot) {
    return anchoredAttributes(this, slot)
  }
}
