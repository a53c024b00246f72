import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeLabelView } from '../gauge/views.js'
import { progressOf, type ProgressState } from './context.js'

export type ProgressLabelProps = NoProps

/**
 * The label of a progress bar.
 * @attributes data-indeterminate data-progressing data-complete
 */
export const ProgressLabel = definePart<ProgressLabelProps, ProgressState, 'span'>({
  name: 'ProgressLabel',
  tag: 'span',
  props: {},
  setup: () => gaugeLabelView(progressOf()),
})
