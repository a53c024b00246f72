import { shallowReactive, toRaw, watch, watchPostEffect, type InjectionKey } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { PanelSet } from '../../src/disclosure/PanelSet.js'
import { byDocumentOrder } from '../../src/dom/documentOrder.js'
import { windowOf } from '../../src/dom/elements.js'
import { revealWithin } from '../../src/dom/scrolling.js'
import { writeAttributes } from '../../src/dom/write.js'
import { peek } from '../../src/reactivity/effects.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { TabChoice } from './TabChoice.js'
import type { TabDirection, TabOptions, TabsOptions } from './useTabs.types.js'

export const TABS: InjectionKey<TabsModel> = Symbol()

/** Tabs with a roving tab stop, and the panel of the active tab. */
export class TabsModel {
  readonly view = shallowReactive<{ root?: HTMLElement; list?: HTMLElement; direction: TabDirection }>({
    direction: 'none',
  })
  readonly choice: TabChoice
  readonly set: PanelSet
  readonly roving: RovingGroup<Tab>

  constructor(
    private readonly options: TabsOptions<unknown>,
    emit: Emit,
  ) {
    const choice = (this.choice = new TabChoice(options, emit))
    this.set = new PanelSet({
      getOpen: () => (choice.value === null ? [] : [choice.value]),
      getNextFocusTarget: () => this.set.panels.elementOf(choice.value) ?? this.roving.entry,
      whileShowing: (key) => this.reveal(key),
    })
    this.roving = new RovingGroup<Tab>({
      mounting: this.set.mounting,
      getRoot: () => this.view.list,
      canFocus: () => true,
      isEntry: ({ active }) => active,
      onUpdate: (tabs) => this.review(tabs),
    })
    watch(
      () => choice.value,
      (to, from) => peek(() => this.turn(from, to)),
      { flush: 'sync' },
    )
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  choose({ key, active, disabled }: Tab, event: Event) {
    if (active || disabled) return
    const activationDirection = this.directionBetween(this.choice.value, key)
    this.choice.state.request(key, { reason: 'none', event, activationDirection })
  }

  private directionBetween(from: unknown, to: unknown) {
    return this.set.directionBetween(from, to, this.orientation) ?? 'none'
  }

  private turn(from: unknown, to: unknown) {
    const { view, set } = this
    const point = () => {
      const direction = this.directionBetween(from, to)
      if (direction === view.direction) return
      view.direction = direction
      // The attribute is written directly, because rendering it would render every tab.
      const { registry } = set.controls
      for (const element of [view.root, view.list, ...registry.elements()])
        writeAttributes(element, { 'data-activation-direction': direction })
    }
    point()
    // The app may add the tab and activate it in the same tick, so the direction is worked out again after the render.
    if (view.direction === 'none') set.mounting.after(point)
  }

  /** Scrolls the active tab into view in the next frame, when the browser lays out the page anyway. */
  private reveal(key: unknown) {
    const { set, view } = this
    watchPostEffect(() => {
      const tab = set.presences.isOpen(key) && set.controls.elementOf(key)
      const limit = view.root ?? view.list
      if (tab && limit) windowOf(tab).requestAnimationFrame?.(() => revealWithin(tab, limit))
    })
  }

  private review(tabs: Tab[]) {
    this.choice.review(tabs, (a, b) => byDocumentOrder(this.roving.elementOf(a)!, this.roving.elementOf(b)!))
    if (process.env.NODE_ENV !== 'production')
      warnOfDuplicates(
        this,
        '<TabsList>',
        'tab',
        tabs.map(({ key }) => key),
      )
  }
}

export class Tab {
  constructor(
    readonly tabs: TabsModel,
    public options: TabOptions,
  ) {
    peek(() => {
      tabs.choice.offer(this)
      const isNoneChosen = tabs.choice.value === null && !tabs.choice.isProvisional
      if (this.active || isNoneChosen) tabs.roving.offer(this)
    })
  }

  get key() {
    return toRaw(this.options.value)
  }

  get disabled() {
    return !!this.options.disabled
  }

  get active() {
    return this.tabs.set.presences.isOpen(this.key)
  }
}
