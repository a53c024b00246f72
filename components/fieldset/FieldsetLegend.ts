import { legendProps } from '../../composables/useFieldset/useFieldset.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { plainView } from '../../src/render/plainView.js'
import { FIELDSET_MODEL, type FieldsetState } from './context.js'

export type FieldsetLegendProps = NoProps

/**
 * The label of a fieldset. Unlike a `<legend>`, it can be placed and styled freely.
 * @attributes data-disabled
 */
export const FieldsetLegend = definePart<FieldsetLegendProps, FieldsetState>({
  name: 'FieldsetLegend',
  tag: 'div',
  props: {},
  setup() {
    const fieldset = injectOwner(FIELDSET_MODEL, 'FieldsetLegend', 'FieldsetRoot')
    const id = fieldset.legends.claim()
    return plainView(
      () => ({ disabled: fieldset.disabled }),
      (external) => legendProps(fieldset, external, id),
    )
  },
})
