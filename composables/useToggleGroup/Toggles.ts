import { RovingGroup } from '../../src/collection/RovingGroup.js'
import type { RovingTabStop } from '../../src/collection/rovingTabStop.js'
import { warnOfDuplicates } from '../../src/collection/warnOfDuplicates.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { Mounting } from '../../src/reactivity/Mounting.js'
import { groupSelection } from '../../src/selection/groupSelection.js'
import type { Selection } from '../../src/selection/Selection.js'
import type { ToggleButton, ToggleOwner } from '../useToggle/ToggleButton.js'
import type { ToggleGroupOptions } from './useToggleGroup.types.js'

/** A toggle group: a roving tab stop, and a selection that holds the values of the pressed toggles. */
export class Toggles implements ToggleOwner {
  element?: HTMLElement
  readonly mounting = new Mounting()
  readonly selection: Selection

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
    /** The toolbar around the group. The toggles then use its tab stop and its keys. */
    private readonly toolbar?: RovingTabStop,
  ) {
    this.selection = groupSelection(options, emit, 'ToggleGroup')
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
}
