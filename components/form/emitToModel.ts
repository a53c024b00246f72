import { toModel, type AnyCheckableOptions } from '../../src/form/Checkable.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { partName } from '../../src/render/renamed.js'
import { warn } from '../../src/warn.js'

/** Wraps a part's `emit`, so that a plain `v-model` receives `true-value` or `false-value`. */
export function emitToModel(props: AnyCheckableOptions, emit: Emit): Emit {
  if (process.env.NODE_ENV !== 'production' && Array.isArray(props.modelValue) && !props.trueValue)
    warn(`The v-model of <${partName()}> is an array. Bind that to a <CheckboxGroup> around it.`)

  return (event, ...args) => {
    emit(event, ...args)
    if (event === 'update:checked') emit('update:modelValue', toModel(props, args[0]))
  }
}
