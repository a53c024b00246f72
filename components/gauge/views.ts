import type { Gauge } from '../../src/gauge/Gauge.js'
import { gaugeLabelProps, gaugeValueProps } from '../../src/gauge/gaugeProps.js'
import { liveState } from '../../src/reactivity/liveState.js'
import { plainView } from '../../src/render/plainView.js'
import type { Props } from '../../src/types.js'
import { formatDeclarations } from '../form/declarations.js'

export const gaugeDeclarations = /* @__PURE__ */ Object.assign(
  { value: null, min: Number, max: Number, getAriaValueText: Function },
  formatDeclarations,
)

type StatefulGauge<State> = Gauge & { readonly state: State }

export const gaugeView = <State>(
  gauge: StatefulGauge<State>,
  getProps: (gauge: Gauge, external: Props) => Props,
) =>
  plainView(
    () => gauge.state,
    (external) => getProps(gauge, external),
  )

export function gaugeLabelView<State>(gauge: StatefulGauge<State>) {
  const id = gauge.labels.claim()
  return gaugeView(gauge, (_, external) => gaugeLabelProps(gauge, external, id))
}

export const gaugeValueView = <State>(gauge: Gauge, getState: () => State) => ({
  state: liveState(getState),
  fallback: () => gauge.formattedValue ?? '',
  props: (external: Props) => gaugeValueProps(gauge, external),
})
