import { provide } from 'vue'
import { TOGGLES } from '../../composables/useToggle/ToggleButton.js'
import { Toggles } from '../../composables/useToggleGroup/Toggles.js'
import { toggleGroupProps } from '../../composables/useToggleGroup/useToggleGroup.js'
import type {
  ToggleGroupEvents,
  ToggleGroupOptions,
} from '../../composables/useToggleGroup/useToggleGroup.types.js'
import { TOOLBAR_TAB_STOP } from '../../src/collection/rovingTabStop.js'
import { enclosedBy } from '../../src/reactivity/enclosure.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { Orientation } from '../../src/types.js'
import { VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'

export interface ToggleGroupProps<Value = unknown>
  extends
    ToggleGroupOptions<Value>,
    ValueModelProps<readonly Value[] | null, Value[]>,
    ToggleGroupEvents<Value> {}

interface ToggleGroupState {
  /** Whether it is disabled. */
  disabled: boolean
  /** Whether more than one toggle can be pressed. */
  multiple: boolean
  /** Whether the toggles are in a row or in a column. */
  orientation: Orientation
}

/**
 * A group of toggles that share one tab stop. One or several of them can be pressed.
 * @attributes data-orientation data-multiple data-disabled
 */
export const ToggleGroup = definePart<ToggleGroupProps, ToggleGroupState>({
  name: 'ToggleGroup',
  tag: 'div',
  isContainer: true,
  props: {
    ...valueDeclarations,
    multiple: BOOLEAN,
    orientation: null,
    loopFocus: BOOLEAN,
    disabled: BOOLEAN,
  },
  emits: VALUE_EVENTS,
  setup(props, { emit }) {
    const group = new Toggles(...withPlainModel(props, emit, 'value'), enclosedBy(TOOLBAR_TAB_STOP))
    provide(TOGGLES, group)
    return plainView(
      () => ({ disabled: group.disabled, multiple: !!props.multiple, orientation: group.orientation }),
      (external) => toggleGroupProps(group, external),
    )
  },
}) as unknown as new <Value = unknown, As extends AnyTag = 'div'>(
  props: GenericProps<ToggleGroupProps<Value>, ToggleGroupState, As>,
) => GenericInstance<ToggleGroupProps<Value>, ToggleGroupState, As>
