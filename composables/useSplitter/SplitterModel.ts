import { useResizeObserver } from '@vueuse/core'
import { onScopeDispose, shallowReactive, watch, watchPostEffect } from 'vue'
import type { MemberList } from '../../src/collection/Members.js'
import { Registry } from '../../src/collection/Registry.js'
import { findConfig } from '../../src/config/findConfig.js'
import { focus, hasFocusWithin } from '../../src/dom/focus.js'
import { writeStyle } from '../../src/dom/write.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { Layout } from './Layout.js'
import { canCollapse, changesSizes, stepHandle } from './moveHandle.js'
import type { Panel } from './Panel.js'
import { PanelSizes } from './PanelSizes.js'
import { flexOf, toPixels } from './sizes.js'
import type { SplitterOptions } from './useSplitter.types.js'
import { warnOfMisuse } from './warnOfMisuse.js'

interface View {
  root?: HTMLElement
  /** The latest layout, from which the handles tell screen readers their values. */
  layout?: Layout
  /** The index of the handle that is being dragged. */
  dragged?: number
}

/** A splitter. CSS lays out its panels, and it measures them only to move a handle and to describe one. */
export class SplitterModel {
  readonly config = findConfig()
  readonly view = shallowReactive<View>({})
  readonly sizes: PanelSizes
  /** Each handle has the index of the panel before it. */
  readonly handles = new Registry<number>()
  /** Cancels the drag that is under way, if any. */
  cancelDrag?: () => void

  constructor(
    readonly options: SplitterOptions,
    emit: Emit,
    private readonly list: MemberList<Panel>,
  ) {
    this.sizes = new PanelSizes(options, emit, list)
    // Rendering a panel's size would render its content too.
    watchPostEffect(() => {
      for (const panel of list.all)
        if (panel.view.element) writeStyle(panel.view.element, { flex: this.flexOf(panel) })
    })
    useResizeObserver(
      () => [this.view.root, ...list.all.map(({ view }) => view.element)],
      () => (this.view.layout = this.measure()),
    )
    watch(
      () => list.all.filter(({ isHidden }) => isHidden),
      (hidden) => this.moveFocusOutOf(hidden),
    )
    watch([() => list.all.length, () => this.disabled], () => this.cancelDrag?.())
    onScopeDispose(() => this.cancelDrag?.(), true)
    if (process.env.NODE_ENV !== 'production') warnOfMisuse(options, list)
  }

  get panels() {
    return this.list.all
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  get disabled() {
    return !!this.options.disabled
  }

  /** A server renders a handle before it sees the panel after it. */
  isBetweenPanels(index: number) {
    return index >= 0 && (!this.list.isComplete || index + 1 < this.panels.length)
  }

  flexOf(panel: Panel) {
    return panel.collapsed ? `0 0 ${panel.collapsedSize}` : flexOf(this.sizes.sizeOf(panel))
  }

  measure() {
    const { view, panels } = this
    if (!view.root || !panels.every(({ view }) => view.element)) return undefined
    const layout = new Layout(view.root, this.orientation, panels, (panel) => this.sizes.sizeOf(panel))
    return layout.isEmpty ? undefined : layout
  }

  /** Moves a handle by a size, or without one as far as it goes. */
  step(index: number, direction: number, distance: string | undefined, cause: Cause) {
    const layout = this.measure()
    if (!layout) return
    const move = stepHandle(layout.extents, index, direction * (toPixels(distance, layout.units) ?? Infinity))
    if (changesSizes(layout.extents, move)) this.sizes.request(layout.modelAfter(move), cause)
    if (move.expands !== undefined) this.panels[move.expands]!.setCollapsed(false, cause)
    if (move.collapses !== undefined) this.panels[move.collapses]!.setCollapsed(true, cause)
  }

  /** Expands a collapsed panel beside a handle, or else collapses one. Returns false if neither is collapsible. */
  toggle(index: number, cause: Cause) {
    const beside = this.panels.slice(index, index + 2).filter(({ options }) => options.collapsible)
    const panel = beside.find(({ collapsed }) => collapsed) ?? beside[0]
    if (!panel) return false
    const layout = this.measure()
    if (panel.collapsed || !layout || canCollapse(layout.extents, this.panels.indexOf(panel)))
      panel.setCollapsed(!panel.collapsed, cause)
    return true
  }

  private moveFocusOutOf(hidden: Panel[]) {
    const index = this.panels.findIndex(
      (panel) => hidden.includes(panel) && hasFocusWithin(panel.view.element),
    )
    if (index >= 0) focus(this.handles.elementOf(index) ?? this.handles.elementOf(index - 1))
  }
}
