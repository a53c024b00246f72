import type { InjectionKey } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import type { RovingMember, RovingTabStop } from '../../src/collection/rovingTabStop.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import type { ToolbarGroupOptions, ToolbarItemOptions, ToolbarOptions } from './useToolbar.types.js'

export const TOOLBAR: InjectionKey<ToolbarArea> = Symbol()

/** Controls of any family that share one roving tab stop. */
export class ToolbarModel {
  element?: HTMLElement
  readonly roving = new RovingGroup<RovingMember>({
    mounting: new Mounting(),
    getRoot: () => this.element,
    canFocus: ({ disabled, focusable }) => !disabled || !!focusable,
  })

  constructor(readonly options: ToolbarOptions) {}

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }
}

/** A whole toolbar, or a group in it. Its items take their tab stop and their disabled state from it. */
export class ToolbarArea implements RovingTabStop {
  constructor(
    readonly toolbar: ToolbarModel,
    private readonly options: ToolbarGroupOptions = toolbar.options,
    private readonly outer?: ToolbarArea,
  ) {}

  get disabled(): boolean {
    return !!(this.options.disabled || this.outer?.disabled)
  }

  offer(member: RovingMember) {
    this.toolbar.roving.offer(member)
  }

  memberProps(member: RovingMember) {
    return this.toolbar.roving.memberProps(member)
  }
}

/** A button, a link or an input. */
export class ToolbarItem<Options extends ToolbarItemOptions = ToolbarItemOptions> implements RovingMember {
  constructor(
    readonly area: ToolbarArea,
    public options: Options,
    /** It is `undefined` if a toggle renders this item, because the toggle has joined the tab stop already. */
    readonly tabStop: RovingTabStop | undefined,
  ) {
    tabStop?.offer(this)
  }

  get disabled() {
    return !!this.options.disabled || this.area.disabled
  }

  get focusable() {
    return this.options.focusableWhenDisabled ?? true
  }
}
