import { toModel, type AnyCheckableOptions } from '../../src/form/Checkable.js'
import type { Emit } from '../../src/reactivity/emit.js'
import { partName } from '../../src/render/renamed.js'
import { isSame } from '../../src/sameValue.js'
import { warn } from '../../src/warn.js'

/** A part's props and `emit`, such that a plain `v-model` holds `true-value` or `false-value`. */
export function withCheckedModel(props: AnyCheckableOptions & { modelValue?: unknown }, emit: Emit) {
  if (process.env.NODE_ENV !== 'production' && Array.isArray(props.modelValue) && !props.trueValue)
    warn(`The v-model of <${partName()}> is an array. Bind that to a <CheckboxGroup> around it.`)

  function isModelChecked() {
    const { modelValue, trueValue } = props
    if (modelValue === undefined) return undefined
    return trueValue === undefined ? !!modelValue : isSame(modelValue, trueValue)
  }

  const options = new Proxy(props, {
    get: (_, key: keyof typeof props) =>
      key === 'checked' ? (props.checked ?? isModelChecked()) : props[key],
  })
  const emitToBoth: Emit = (event, ...args) => {
    emit(event, ...args)
    if (event === 'update:checked') emit('update:modelValue', toModel(props, args[0]))
  }
  return [options, emitToBoth] as const
}
