import { computed, toRaw } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { Controlled } from '../../src/reactivity/Controlled.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { isSame } from '../../src/sameValue.js'
import { warn } from '../../src/warn.js'
import type { ToggleButton, ToggleOwner } from '../useToggle/ToggleButton.js'
import type { ToggleGroupOptions } from './useToggleGroup.types.js'

/** Toggles whose values make one list, with one tab stop. */
export class Toggles implements ToggleOwner {
  element?: HTMLElement
  readonly mounting = new Mounting()
  private readonly state: Controlled<unknown>
  private readonly keys = computed(() => new Set(this.value.map(toRaw)))

  readonly roving = new RovingGroup<ToggleButton>({
    mounting: this.mounting,
    getRoot: () => this.element,
    canFocus: ({ disabled }) => !disabled,
    onUpdate: (toggles) => {
      if (process.env.NODE_ENV === 'production') return
      warnOfDuplicates(
        this,
        '<ToggleGroup>',
        'toggle',
        toggles.map(({ key }) => key),
      )
    },
  })

  constructor(
    readonly options: ToggleGroupOptions<unknown>,
    emit: Emit,
  ) {
    this.state = new Controlled(options, 'value', emit, options.defaultValue)
    if (process.env.NODE_ENV !== 'production' && this.state.value && !Array.isArray(this.state.value))
      warn("The value of <ToggleGroup> is an array, even without `multiple`. Write `['left']`, not `'left'`.")
  }

  get value(): readonly unknown[] {
    const { value } = this.state
    return Array.isArray(value) ? value : []
  }

  get disabled() {
    return !!this.options.disabled
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  has(key: unknown) {
    return this.keys.value.has(toRaw(key))
  }

  set(key: unknown, pressed: boolean, cause: Cause) {
    const others = this.options.multiple ? this.value.filter((each) => !isSame(each, key)) : []
    this.state.request(pressed ? [...others, key] : others, cause)
  }
}
