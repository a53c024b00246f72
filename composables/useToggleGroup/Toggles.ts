import { computed, toRaw } from 'vue'
import { RovingGroup } from '../../src/collection/RovingGroup.js'
import type { RovingTabStop } from '../../src/collection/rovingTabStop.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import { ControlledList } from '../../src/reactivity/ControlledList.js'
import type { Cause, Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import type { ToggleButton, ToggleOwner } from '../useToggle/ToggleButton.js'
import type { ToggleGroupOptions } from './useToggleGroup.types.js'

/** Toggles whose values make one list, with one tab stop. */
export class Toggles implements ToggleOwner {
  element?: HTMLElement
  readonly mounting = new Mounting()
  private readonly list: ControlledList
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
    /** The toolbar that it is in, whose tab stop and keys it shares. */
    private readonly toolbar?: RovingTabStop,
  ) {
    this.list = new ControlledList(options, emit, 'ToggleGroup')
  }

  get value() {
    return this.list.value
  }

  get disabled() {
    return !!(this.options.disabled || this.toolbar?.disabled)
  }

  get tabStop(): RovingTabStop<ToggleButton> {
    return this.toolbar ?? this.roving
  }

  get orientation() {
    return this.options.orientation ?? 'horizontal'
  }

  has(key: unknown) {
    return this.keys.value.has(toRaw(key))
  }

  set(key: unknown, pressed: boolean, cause: Cause) {
    this.list.request(key, pressed, cause)
  }
}
