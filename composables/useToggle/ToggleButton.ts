import { computed, type InjectionKey } from 'vue'
import type { RovingTabStop } from '../../src/collection/rovingTabStop.js'
import { createId } from '../../src/dom/ensureId.js'
import { toElement } from '../../src/dom/toElement.js'
import { Fieldsets } from '../../src/form/Fieldsets.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import { emitCancelable, type Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import type { Selection } from '../../src/selection/Selection.js'
import type { FunctionRef } from '../../src/types.js'
import type { ToggleOptions } from './useToggle.types.js'

/** What a toggle needs of its group. */
export interface ToggleOwner {
  readonly disabled: boolean
  readonly tabStop: RovingTabStop<ToggleButton>
  readonly selection: Selection
}

export const TOGGLES: InjectionKey<ToggleOwner> = Symbol()

/** A button that stays pressed. */
export class ToggleButton {
  private element?: HTMLElement
  private readonly state: Controlled<boolean>
  private readonly fieldsets = new Fieldsets()
  /** The toggle's value in its group if it has no `value`. */
  private readonly id = createId()
  private readonly isPressed = computed(() => this.group?.selection.has(this.key) ?? !!this.state.value)
  private readonly isDisabled = computed(
    () => !!(this.group?.disabled || this.tabStop?.disabled) || this.fieldsets.disabled,
  )

  constructor(
    public options: ToggleOptions,
    private readonly emit: Emit,
    readonly group?: ToggleOwner,
    readonly tabStop?: RovingTabStop<ToggleButton>,
    private readonly mounting = new Mounting(),
  ) {
    this.state = new Controlled(options, 'pressed', emit, !!options.defaultPressed)
    tabStop?.offer(this)
  }

  get key() {
    const { value } = this.options
    return value === undefined ? this.id : value
  }

  get pressed() {
    return this.isPressed.value
  }

  get disabled() {
    return !!this.options.disabled || this.isDisabled.value
  }

  readonly ref: FunctionRef = (target) => {
    const element = toElement(target)
    if (element && element !== this.element) this.mounting.after(() => this.fieldsets.findAround(element))
    this.element = element
  }

  press(event: Event) {
    const [pressed, cause] = [!this.pressed, { reason: 'none', event }]
    if (!this.group) this.state.request(pressed, cause)
    else if (emitCancelable(this.emit, 'pressedChange', pressed, cause))
      this.group.selection.set(this.key, pressed, cause)
  }
}
