import type { Emit } from '../reactivity/emit.js'
import { withAliases } from '../reactivity/withAliases.js'

/** Wraps a part's props and `emit`, so that a plain `v-model` binds the same value as `v-model:name`. */
export function withPlainModel<Options extends object>(props: Options, emit: Emit, name: string) {
  const emitToBoth: Emit = (event, ...args) => {
    emit(event, ...args)
    if (event === `update:${name}`) emit('update:modelValue', ...args)
  }
  return [withAliases(props, { [name]: 'modelValue' }), emitToBoth] as const
}
