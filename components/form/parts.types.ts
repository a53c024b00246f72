import type { CheckedValues } from '../../src/form/checked.types.js'
import type { ModelProps } from '../../src/render/model.types.js'

export interface CheckableModelProps<Model> extends ModelProps<Model>, CheckedValues<NoInfer<Model>> {
  /** The update event of `v-model:checked`. @vue-ignore */
  'onUpdate:checked'?: (checked: boolean) => void
}

/** The template ref of a part that has a native input. */
export interface HasInput {
  readonly input: HTMLInputElement | undefined
}
