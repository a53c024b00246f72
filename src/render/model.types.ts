/** Plain `v-model`, for a component whose value also has a name. */
export interface ModelProps<Value, Next = Value> {
  // This is `Value`, in a form that the SFC compiler cannot read. Some versions give every wrapper the runtime type
  // of the last that they compiled, and `Boolean` would make a select's '' `true`.
  /** The same value, for a plain `v-model`. */
  modelValue?: [Value][0]
  /** It has been asked to change: the other half of `v-model`. @vue-ignore */
  'onUpdate:modelValue'?: (value: Next) => void
}

export interface ValueModelProps<Value, Next = Value> extends ModelProps<Value, Next> {
  /** It has been asked to change: the other half of `v-model:value`. @vue-ignore */
  'onUpdate:value'?: (value: Next) => void
}

export interface BooleanModelProps extends ModelProps<boolean> {
  /** The same value, for a plain `v-model`. */
  modelValue?: boolean
}

export interface CheckedModelProps extends BooleanModelProps {
  /** It has been asked to change: the other half of `v-model:checked`. @vue-ignore */
  'onUpdate:checked'?: (checked: boolean) => void
}
