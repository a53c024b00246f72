import { EditableValue } from '../reactivity/EditableValue.js'
import type { Emit } from '../reactivity/emit.js'
import { warn } from '../warn.js'
import { Selection } from './Selection.js'

interface GroupOptions {
  defaultValue?: readonly unknown[]
  multiple?: boolean
}

/** The `value` of an accordion or a toggle group: always an array, with one value at most unless it is `multiple`. */
export function groupSelection(options: GroupOptions, emit: Emit, part: string) {
  const state = new EditableValue<unknown>(options, 'value', emit, options.defaultValue)
  if (process.env.NODE_ENV !== 'production' && state.value && !Array.isArray(state.value))
    warn(`The value of <${part}> is an array, even without \`multiple\`. Write \`['left']\`, not \`'left'\`.`)
  return new Selection(state, { isMultiple: () => options.multiple, isAlwaysArray: true })
}
