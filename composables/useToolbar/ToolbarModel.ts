import type { InjectionKey } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import type { Seated, Seating } from '../../src/collection/seating.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import type { ToolbarGroupOptions, ToolbarItemOptions, ToolbarOptions } from './useToolbar.types.js'

export const TOOLBAR: InjectionKey<ToolbarArea> = Symbol()

/** Controls of any family, with one tab stop. */
export class ToolbarModel {
  element?: HTMLElement
  readonly roving = new RovingGroup<Seated>({
    mounting: new Mounting(),
    getRoot: () => this.element,
    canFocus: ({ disabled, focusable }) => !disabled || !!focusable,
  })

  constructor(readonly options: ToolbarOptions) {}

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }
}

/** A whole toolbar or a group in it, as the items there know it. */
export class ToolbarArea implements Seating {
  constructor(
    readonly toolbar: ToolbarModel,
    private readonly options: ToolbarGroupOptions = toolbar.options,
    private readonly outer?: ToolbarArea,
  ) {}

  get disabled(): boolean {
    return !!(this.options.disabled || this.outer?.disabled)
  }

  offer(member: Seated) {
    this.toolbar.roving.offer(member)
  }

  memberProps(member: Seated) {
    return this.toolbar.roving.memberProps(member)
  }
}

/** A button, a link or an input. */
export class ToolbarItem<Options extends ToolbarItemOptions = ToolbarItemOptions> implements Seated {
  constructor(
    readonly area: ToolbarArea,
    public options: Options,
    /** It has none when it is rendered by a toggle, which has. */
    readonly seating: Seating | undefined,
  ) {
    seating?.offer(this)
  }

  get disabled() {
    return !!this.options.disabled || this.area.disabled
  }

  get focusable() {
    return this.options.focusableWhenDisabled ?? true
  }
}
