import type { CheckedValues } from '../../src/form/checked.types.js'
import type { ModelProps } from '../../src/render/model.types.js'

export interface CheckableModelProps<Model> extends ModelProps<Model>, CheckedValues<NoInfer<Model>> {
  /** It has been asked to change: the other half of `v-model:checked`. @vue-ignore */
  'onUpdate:checked'?: (checked: boolean) => void
}

/** What the template ref of a part with a native input has. */
export interface HasInput {
  readonly input: HTMLInputElement | undefined
}
