import { provide } from 'vue'
import { ListboxModel, type AnyListboxOptions } from '../../composables/useListbox/ListboxModel.js'
import {
  listboxHiddenInputs,
  listboxRootProps,
  useListboxBehaviours,
} from '../../composables/useListbox/useListbox.js'
import type { ListboxEvents, ListboxOptions } from '../../composables/useListbox/useListbox.types.js'
import { LIST_OWNER } from '../../src/collection/listOwner.js'
import type { EditableState } from '../../src/form/control.types.js'
import { useSurroundings } from '../../src/form/surroundings.js'
import type { Pickable, Picked } from '../../src/picker/picker.types.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import type { ValueModelProps } from '../../src/render/model.types.js'
import type { AnyTag, GenericInstance, GenericProps } from '../../src/render/part.types.js'
import { withPlainModel } from '../../src/render/withPlainModel.js'
import type { ValueFunctions } from '../../src/selection/selection.types.js'
import { editableDeclarations, VALUE_EVENTS, valueDeclarations } from '../form/declarations.js'
import { exposeInput } from '../form/innerInput.js'
import type { HasInput } from '../form/parts.types.js'
import { valuesDeclarations } from '../picker/definePickerRoot.js'
import { listRootView } from '../picker/listRootView.js'
import { LISTBOX } from './context.js'

export interface ListboxRootProps<Value = unknown, Multiple extends boolean = false>
  extends
    ListboxOptions<Value, Multiple>,
    ValueFunctions<Value>,
    ListboxEvents<Value, Multiple>,
    ValueModelProps<Pickable<Value, Multiple>, Picked<Value, Multiple>> {}

export interface ListboxRootState<Value> extends EditableState {
  /** The selected value or values. */
  value: Value
}

/**
 * The element around the items. It holds the value, and renders the hidden inputs that submit it.
 * @attributes data-orientation data-readonly data-required
 * @attributes data-disabled data-valid data-invalid data-dirty data-touched data-filled data-focused
 */
export const ListboxRoot = definePart<ListboxRootProps, ListboxRootState<unknown>>({
  name: 'ListboxRoot',
  tag: 'div',
  props: {
    ...editableDeclarations,
    ...valueDeclarations,
    ...valuesDeclarations,
    items: null,
    itemToStringValue: null,
    selectionBehavior: null,
    orientation: null,
    loopFocus: BOOLEAN,
    highlightItemOnHover: BOOLEAN,
    searchInput: null,
  },
  emits: VALUE_EVENTS,
  setup(props, context) {
    const [options, emit] = withPlainModel(props as AnyListboxOptions, context.emit, 'value')
    const listbox = new ListboxModel(options, emit, useSurroundings())
    const { control } = listbox
    useListboxBehaviours(listbox, '<ListboxRoot>')
    provide(LISTBOX, listbox)
    provide(LIST_OWNER, listbox)
    exposeInput(context, () => control.hiddenInput.element)
    return listRootView(props, context, {
      state: liveState(() => ({ ...control.editableState, value: control.value })),
      props: (external) => listboxRootProps(listbox, external),
      hiddenInputs: () => listboxHiddenInputs(listbox),
    })
  },
}) as unknown as new <Value = unknown, Multiple extends boolean = false, As extends AnyTag = 'div'>(
  props: GenericProps<ListboxRootProps<Value, Multiple>, ListboxRootState<Picked<Value, Multiple, null>>, As>,
) => GenericInstance<ListboxRootProps<Value, Multiple>, ListboxRootState<Picked<Value, Multiple, null>>, As> &
  HasInput
