import { provide } from 'vue'
import { PROGRESS, ProgressGauge } from '../../composables/useProgress/useProgress.js'
import type { ProgressOptions } from '../../composables/useProgress/useProgress.types.js'
import { gaugeProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import { gaugeDeclarations, gaugeView } from '../gauge/views.js'
import type { ProgressState } from './context.js'

export type ProgressRootProps = ProgressOptions

/**
 * Shows the progress of a task.
 * @attributes data-indeterminate data-progressing data-complete
 */
export const ProgressRoot = definePart<ProgressRootProps, ProgressState>({
  name: 'ProgressRoot',
  tag: 'div',
  isContainer: true,
  props: gaugeDeclarations,
  setup(props) {
    const gauge = new ProgressGauge(props, '<ProgressRoot>')
    provide(PROGRESS, gauge)
    return gaugeView(gauge, gaugeProps)
  },
})
