import { computed, type InjectionKey } from 'vue'
import { Gauge } from '../../src/gauge/Gauge.js'
import { gaugeApi } from '../../src/gauge/gaugeProps.js'
import { asHandle } from '../../src/reactivity/context.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { MeterOptions, UseMeterParameters, UseMeterReturnValue } from './useMeter.types.js'

export const METER: InjectionKey<MeterGauge> = Symbol()

/** Shows an amount within a known range. */
export function useMeter(parameters: UseMeterParameters): UseMeterReturnValue {
  const gauge = new MeterGauge(readParameters<MeterOptions>(parameters, ['getAriaValueText']), 'useMeter()')
  const result = { formattedValue: computed(() => gauge.formattedValue!), ...gaugeApi(gauge, parameters) }
  return asHandle(result, METER, gauge)
}

export class MeterGauge extends Gauge {
  readonly role = 'meter'
  readonly state = {}

  /** Unlike a progress bar, a meter has no indeterminate state. */
  override get value() {
    return super.value ?? this.min
  }
}
