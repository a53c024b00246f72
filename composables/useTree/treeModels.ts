import type { Surroundings } from '../../src/form/surroundings.js'
import { EditableValue } from '../../src/reactivity/EditableValue.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { withAliases } from '../../src/reactivity/withAliases.js'
import { ListControl } from '../../src/selection/ListControl.js'
import { Selection } from '../../src/selection/Selection.js'
import type { TreeKey, TreeOptions } from './useTree.types.js'

/** Which models the app has bound. A bound model may still be `undefined`. */
export interface BoundModels {
  value: boolean
  checked: boolean
}

type Keys = Selection<TreeKey>

const AS_CHECKED: Record<string, string> = { valueChange: 'checkedChange', 'update:value': 'update:checked' }

const keysIn = (state: EditableValue<unknown>): Keys => new Selection(state, { isMultiple: () => true })

/** A form control whose value is the tree's `checked`. */
function checksControl(options: TreeOptions, emit: Emit, around: Surroundings) {
  const renamed = withAliases(options, { value: 'checked', defaultValue: 'defaultChecked' })
  const always = Object.create(renamed, { multiple: { value: true } }) as TreeOptions
  return new ListControl(always, (event, ...args) => emit(AS_CHECKED[event] ?? event, ...args), around)
}

/** A tree's three models. A form gets the selection or, if the app has bound only the checks, those. */
export function createModels(options: TreeOptions, emit: Emit, around: Surroundings, bound: BoundModels) {
  const expansion = new EditableValue<unknown>(options, 'expanded', emit, options.defaultExpanded)
  const expanded = keysIn(expansion)
  if (bound.value || !bound.checked) {
    const control = new ListControl(options, emit, around)
    const checked = keysIn(new EditableValue<unknown>(options, 'checked', emit, options.defaultChecked))
    return { control, selected: control.selection as Keys, expansion, expanded, checked }
  }
  const control = checksControl(options, emit, around)
  const state = new EditableValue<unknown>(options, 'value', emit, null)
  const selected: Keys = new Selection(state, { isMultiple: () => options.multiple })
  return { control, selected, expansion, expanded, checked: control.selection as Keys }
}
