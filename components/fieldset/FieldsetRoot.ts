import { provide } from 'vue'
import { FieldsetModel, fieldsetProps } from '../../composables/useFieldset/useFieldset.js'
import type { FieldsetOptions } from '../../composables/useFieldset/useFieldset.types.js'
import { FIELDSET } from '../../src/form/surroundings.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { plainView } from '../../src/render/plainView.js'
import { FIELDSET_MODEL, type FieldsetState } from './context.js'

export type FieldsetRootProps = FieldsetOptions

/**
 * Controls that belong together, under one legend.
 * @attributes data-disabled
 */
export const FieldsetRoot = definePart<FieldsetRootProps, FieldsetState, 'fieldset'>({
  name: 'FieldsetRoot',
  tag: 'fieldset',
  isContainer: true,
  props: { disabled: BOOLEAN },
  setup(props) {
    const fieldset = new FieldsetModel(props)
    provide(FIELDSET_MODEL, fieldset)
    provide(FIELDSET, fieldset)
    return plainView(
      () => ({ disabled: fieldset.disabled }),
      (external, tag) => fieldsetProps(fieldset, external, tag),
    )
  },
})
