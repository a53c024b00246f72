import { shallowReactive } from 'vue'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { parseSize } from './sizes.js'
import type { SplitterPanelOptions } from './useSplitter.types.js'

/** One panel of a splitter: its limits, and whether it is collapsed. The splitter holds its size. */
export class Panel {
  readonly view = shallowReactive<{ element?: HTMLElement }>({})
  private readonly state: Controlled<boolean>

  constructor(
    readonly options: SplitterPanelOptions,
    emit: Emit,
    private readonly ownId: string,
  ) {
    this.state = new Controlled(options, 'collapsed', emit, !!options.defaultCollapsed)
  }

  get id() {
    return this.options.id ?? this.ownId
  }

  get collapsed() {
    return this.state.value
  }

  get defaultSize() {
    return parseSize(this.options.defaultSize)
  }

  get collapsedSize() {
    return parseSize(this.options.collapsedSize)?.amount ? this.options.collapsedSize! : '0px'
  }

  get isHidden() {
    return this.collapsed && this.collapsedSize === '0px'
  }

  /** What tells a panel that comes back from other panels, as it is a new component then. */
  get signature() {
    const { id, defaultSize, minSize, maxSize, collapsible } = this.options
    return JSON.stringify(id ?? [defaultSize, minSize, maxSize, collapsible])
  }

  setCollapsed(collapsed: boolean, cause: Cause) {
    if (collapsed !== this.collapsed) this.state.request(collapsed, cause)
  }
}
