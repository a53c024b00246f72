/** Plain `v-model`, for a component whose value also has a name. */
export interface ModelProps<Value, Next = Value> {
  /** The same value, for a plain `v-model`. */
  modelValue?: Value
  /** It has been asked to change: the other half of `v-model`. @vue-ignore */
  'onUpdate:modelValue'?: (value: Next) => void
}

export interface ValueModelProps<Value, Next = Value> extends ModelProps<Value, Next> {
  /** It has been asked to change: the other half of `v-model:value`. @vue-ignore */
  'onUpdate:value'?: (value: Next) => void
}

export interface CheckedModelProps extends ModelProps<boolean> {
  /** It has been asked to change: the other half of `v-model:checked`. @vue-ignore */
  'onUpdate:checked'?: (checked: boolean) => void
}
