import { h, provide, renderSlot, toRef, type SetupContext } from 'vue'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import { useSurroundings, type Surroundings } from '../../src/form/surroundings.js'
import type { Picker } from '../../src/picker/Picker.js'
import { actionsOf } from '../../src/popup/popupApi.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { lazyState } from '../../src/reactivity/lazyState.js'
import { nullAsAbsent } from '../../src/reactivity/nullAsAbsent.js'
import { BOOLEAN, type PropDeclarations } from '../../src/render/definePart.js'
import { warnOfAttributes } from '../../src/render/defineProvider.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { Props } from '../../src/types.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { PICKER } from './context.js'

interface PickerRootDefinition<Own, Model> {
  name: string
  props: PropDeclarations<Own>
  emits?: string[]
  /** Creates the model, starts its behaviours, and provides it to the family's own parts. */
  create(props: never, emit: Emit, around: Surroundings): Model
  hiddenInputs(model: Model): Props[]
  /** The slot props, in addition to `open` and `value`. */
  state?: Record<string, (model: Model) => unknown>
}

export const pickerDeclarations = {
  ...editableDeclarations,
  ...valueDeclarations,
  open: BOOLEAN,
  defaultOpen: BOOLEAN,
  animated: BOOLEAN,
  modal: BOOLEAN,
  highlightItemOnHover: BOOLEAN,
  id: String,
  dir: null,
  items: null,
  itemToStringValue: null,
}

export const valuesDeclarations = {
  multiple: BOOLEAN,
  autoComplete: String,
  isItemEqualToValue: null,
  itemToStringLabel: null,
}

interface PickerModel {
  readonly picker: Picker
}

const STATE = {
  open: ({ picker }: PickerModel) => picker.popup.open,
  value: ({ picker }: PickerModel) => picker.control.value,
}

/** A part that holds a picker's state for the parts inside it, and renders nothing but its hidden inputs. */
export function definePickerRoot<Own, Model extends PickerModel>(
  definition: PickerRootDefinition<Own, Model>,
): unknown {
  const { name, props, emits = [], create, hiddenInputs, state } = definition
  const fields = { ...STATE, ...state }
  return {
    name,
    inheritAttrs: false,
    props,
    emits: [
      ...VALUE_EVENTS,
      'openChange',
      'openChangeComplete',
      'update:open',
      'input',
      'change',
      'blur',
      ...emits,
    ],
    setup(props: object, { emit, expose, slots }: SetupContext) {
      const [options, emitToBoth] = withPlainModel(nullAsAbsent(props), emit, 'value')
      const model = create(options as never, emitToBoth, useSurroundings())
      if (process.env.NODE_ENV !== 'production') warnOfAttributes(name)
      const { picker } = model
      provide(PICKER, picker)
      provide(LIST_OWNER, picker.host)
      expose({ input: toRef(() => picker.control.hiddenInput.element), ...actionsOf(picker.popup) })
      const slotState = lazyState(model, fields)
      return () => [
        renderSlot(slots, 'default', slotState),
        ...hiddenInputs(model).map((each) => h('input', each)),
      ]
    },
  }
}
