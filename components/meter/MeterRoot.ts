import { provide } from 'vue'
import { METER, MeterGauge } from '../../composables/useMeter/useMeter.js'
import type { MeterOptions } from '../../composables/useMeter/useMeter.types.js'
import { gaugeProps } from '../../src/gauge/gaugeProps.js'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { gaugeDeclarations, gaugeView } from '../gauge/views.js'

export type MeterRootProps = MeterOptions

/** Shows an amount within a known range. */
export const MeterRoot = definePart<MeterRootProps, NoProps>({
  name: 'MeterRoot',
  tag: 'div',
  isContainer: true,
  props: gaugeDeclarations,
  setup(props) {
    const gauge = new MeterGauge(props, '<MeterRoot>')
    provide(METER, gauge)
    return gaugeView(gauge, gaugeProps)
  },
})
